import { box } from '@seqls/mesh';
import { checkPressureSpace } from '@seqls/pressure';
import crouzeixRaviart from './crouzeix-raviart.js';

const cases = {
  triangles: { degree: 1 },
  tetrahedra: { degree: 1, mesh: box({ cells: [2, 2, 2] }) },
};

for (const [cells, options] of Object.entries(cases)) {
  const { passed, checks } = await checkPressureSpace(crouzeixRaviart, options);
  for (const check of checks) {
    console.log(`${check.passed ? 'ok' : 'FAILED'} ${check.name} on ${cells}: ${check.detail}`);
  }
  if (!passed) process.exitCode = 1;
}

import { rectangle } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import crouzeixRaviart from './crouzeix-raviart.js';

for (const n of [8, 16, 32]) {
  const { report } = await solve({
    mesh: rectangle({ cells: [n, n] }),
    exact: 'sin(pi*x) * sin(pi*y)',
    pressure: crouzeixRaviart,
    pressureDegree: 1,
  });
  const error = report.errors.pressureL2.toExponential(3);
  console.log(`${report.unknowns.pressure} unknowns: the pressure's L2 error is ${error}`);
}

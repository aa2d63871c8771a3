// One of the ranks of `ranks.test.js`. The first writes what all have found to a file.
import { writeFileSync } from 'node:fs';
import { startPetsc } from '@seqls/petsc';
import { solveDistributed } from '@seqls/poisson/distributed';
import { PROBLEMS, REFUSALS } from './problems.js';

const engine = await startPetsc();
const found = {};
for (const [name, problem] of Object.entries({ ...REFUSALS, ...PROBLEMS })) {
  try {
    const solution = await solveDistributed(problem(), engine);
    const { points, simplices, cells, pointData, cellData } = solution.sample({ subdivisions: 1 });
    found[name] = {
      report: solution.report,
      cells: [...cells],
      corners: Array.from(simplices, (point) => points[solution.report.mesh.dim * point]),
      pressures: Array.from(simplices, (point) => pointData[0].values[point]),
      estimates: [...cellData[0].values],
    };
  } catch (error) {
    const messages = engine.gather(new TextEncoder().encode(error.message));
    found[name] = {
      error: error.name,
      messages: messages.map((text) => new TextDecoder().decode(text)),
    };
  }
}
if (engine.rank === 0) writeFileSync(process.argv[2], JSON.stringify(found));
engine.close();

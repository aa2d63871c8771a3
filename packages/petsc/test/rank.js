// One of the ranks of `ranks.test.js`. The first writes what all have found to a file.
import { writeFileSync } from 'node:fs';
import { startPetsc } from '@seqls/petsc';
import { solveDistributed } from '@seqls/poisson/distributed';
import { DOUBTFUL, PROBLEMS, REFUSALS, STOPPING, WITH_DEFAULTS } from './problems.js';

const engine = await startPetsc();
const found = {};

function failure(error) {
  const messages = engine.gather(new TextEncoder().encode(error.message));
  return { error: error.name, messages: messages.map((text) => new TextDecoder().decode(text)) };
}

// Each rank in turn fails at one stage of a solve with the default options.
found.stages = [];
for (const problem of WITH_DEFAULTS) {
  const stages = new Set();
  await solveDistributed({ ...problem(), onProgress: ({ stage }) => stages.add(stage) }, engine);
  for (const [k, failing] of [...stages].entries()) {
    const onProgress = ({ stage }) => {
      if (stage === failing && engine.rank === k % engine.size) throw new Error(`at ${failing}`);
    };
    const ending = await solveDistributed({ ...problem(), onProgress }, engine).then(
      () => ({}),
      failure,
    );
    found.stages.push({ stage: failing, ...ending });
  }
}

for (const [name, problem] of Object.entries({
  ...REFUSALS,
  ...PROBLEMS,
  ...DOUBTFUL,
  ...STOPPING,
})) {
  try {
    const solution = await solveDistributed(problem(engine.rank), engine);
    const { points, simplices, cells, pointData, cellData } = solution.sample({ subdivisions: 1 });
    found[name] = {
      report: solution.report,
      cells: [...cells],
      corners: Array.from(simplices, (point) => points[solution.report.mesh.dim * point]),
      pressures: Array.from(simplices, (point) => pointData[0].values[point]),
      estimates: [...cellData[0].values],
    };
  } catch (error) {
    found[name] = failure(error);
  }
}
if (engine.rank === 0) writeFileSync(process.argv[2], JSON.stringify(found));
engine.close();

import { type ConductanceMatrix, conductanceMatrix } from '@seqls/poisson';
import { plusOrMinus } from '../display/numbers.ts';
import { withGauge } from '../display/progress.ts';
import { meshLine } from '../display/summary.ts';
import type { Table } from '../display/table.ts';
import { Job } from '../input/job.ts';
import type { ProblemFlags } from '../input/settings.ts';
import { type FindingFlags, present, TABLE_FORMATS } from '../output/findings.ts';
import { Outputs } from '../output/outputs.ts';

interface Flags extends ProblemFlags, FindingFlags {
  readonly boundary?: readonly string[];
}

/** `seqls matrix` */
export async function run(path: string | undefined, flags: Flags): Promise<void> {
  const job = new Job(path, flags);
  const problem = await job.load();
  const outputs = new Outputs(job.inputs);
  const targets = outputs.claimAll(flags.out, TABLE_FORMATS);
  const found = await withGauge(({ onProgress }) =>
    job.explaining(() =>
      conductanceMatrix({ ...problem, onProgress }, { boundaries: flags.boundary }),
    ),
  );
  if (found.met === false) process.exitCode = 1;
  const { boundaries, matrix, bounds, warnings } = found;
  const records = boundaries.flatMap((through, i) =>
    boundaries.map((driven, j) => ({
      through,
      driven,
      conductance: matrix[i][j],
      low: bounds[i][j][0],
      high: bounds[i][j][1],
    })),
  );
  await present(
    { data: found, tables: [tableOf(found)], records, plots: [], warnings },
    { outputs, targets, json: flags.json },
  );
}

function tableOf({ mesh, boundaries, bounds, estimate }: ConductanceMatrix): Table {
  return {
    title: `Conductances${estimate ? ' (estimated)' : ''}, on ${meshLine(mesh)}`,
    header: ['through', ...boundaries],
    labels: 1,
    groups: [(estimate ?? bounds).map((row, i) => [boundaries[i], ...row.map(plusOrMinus)])],
    notes: [
      "Each entry flows in through its row's boundary when u is 1 on its column's, and 0 on the others.",
    ],
  };
}

import { solve } from '@seqls/poisson';
import { labelsOf } from '@seqls/problem';
import { withGauge } from '../display/progress.ts';
import { summaryBlocks } from '../display/summary.ts';
import { jsonText, print, printBlocks, printWarnings } from '../display/terminal.ts';
import { Job } from '../input/job.ts';
import type { ProblemFlags } from '../input/settings.ts';
import { optional } from '../input/values.ts';
import { matrixWriter } from '../output/matrices.ts';
import { Outputs } from '../output/outputs.ts';
import { planResults, type ResultFlags } from '../output/results.ts';

interface Flags extends ProblemFlags, ResultFlags {
  readonly matrices?: string;
  readonly json?: boolean;
}

/** `seqls solve`: reads, checks the outputs, solves, writes and reports. */
export async function run(path: string | undefined, flags: Flags): Promise<void> {
  const job = new Job(path, flags);
  const outputs = new Outputs(job.inputs);
  const { report } = await withGauge(async ({ onProgress, announce }) => {
    announce('reading the mesh');
    const problem = await job.load();
    const results = planResults({ job, problem, flags, outputs });
    const onSystem = optional(flags.matrices, (prefix) => matrixWriter(prefix, problem, outputs));

    announce();
    const solution = await job.explaining(() => solve({ ...problem, onProgress, onSystem }));

    for (const { target, make } of results) {
      announce(`writing ${target.path}`);
      await outputs.write(target, () => make(solution));
    }
    return solution;
  });
  if (report.adaptivity?.met === false) process.exitCode = 1;
  if (flags.json) print(jsonText(report));
  else
    printBlocks(summaryBlocks(report, labelsOf(job.keys, report.mesh.dim), [...outputs.written]));
  printWarnings(report.warnings);
  outputs.finish();
}

import { InputError } from '@seqls/mesh';
import { type Problem, type Solution, solve } from '@seqls/poisson';
import type { Engine } from '@seqls/poisson/distributed';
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
import type { RankFlags } from '../ranks/flags.ts';

interface Flags extends ProblemFlags, ResultFlags, RankFlags {
  readonly matrices?: string;
  readonly json?: boolean;
}

/** `seqls solve`, in this process or on ranks. */
export async function run(path: string | undefined, flags: Flags): Promise<void> {
  if ([flags.engine, flags.ranks, flags.petsc].every((flag) => flag === undefined))
    return solveAndWrite(path, flags);
  if (flags.matrices !== undefined) {
    throw new InputError('--matrices works only in one process, since no rank has a whole matrix.');
  }
  const { onRanks } = await import('../ranks/flags.ts');
  return onRanks(flags, (engine) => solveAndWrite(path, flags, engine));
}

/** Reads, checks the outputs, solves, writes and reports. */
async function solveAndWrite(
  path: string | undefined,
  flags: Flags,
  engine?: Engine,
): Promise<void> {
  const job = new Job(path, flags);
  const outputs = new Outputs(job.inputs);
  const { report } = await withGauge(async ({ onProgress, announce }) => {
    announce('reading the mesh');
    const problem = await job.load();
    const results = planResults({ job, problem, flags, outputs, engine });
    const onSystem = optional(flags.matrices, (prefix) => matrixWriter(prefix, problem, outputs));

    announce();
    const solution = await job.explaining(() =>
      solveOn(engine, { ...problem, onProgress, onSystem }),
    );

    for (const { target, make } of results) {
      announce(`writing ${target.path}`);
      const content = () => (engine ? engine.together(() => make(solution)) : make(solution));
      // The first rank reports any failure.
      await (engine?.rank ? Promise.allSettled([content()]) : outputs.write(target, content));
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

async function solveOn(engine: Engine | undefined, problem: Problem): Promise<Solution> {
  if (!engine) return solve(problem);
  const { solveDistributed } = await import('@seqls/poisson/distributed');
  return solveDistributed(problem, engine);
}

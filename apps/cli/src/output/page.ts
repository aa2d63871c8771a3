import type { Solution } from '@seqls/poisson';
import type { ProblemLabels } from '@seqls/problem';
import type { Findings } from '@seqls/view';
import { type Line, linePlot } from './lines.ts';

/** What an HTML page shows beside its viewer. */
export async function findingsOf(
  solution: Solution,
  lines: readonly Line[],
  labels: ProblemLabels,
): Promise<Findings> {
  return {
    warnings: solution.report.warnings,
    plots: await Promise.all(lines.map((line) => linePlot(solution, line, labels))),
  };
}

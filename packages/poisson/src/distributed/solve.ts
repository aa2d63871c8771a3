import { withThreads } from 'csparse-ts';
import { type Engine, withSharedCopies } from '@seqls/assembly';
import { ThinGhostsError } from '@seqls/mesh/parts';
import { attemptIn } from '../attempt.ts';
import { startClock } from '../clock.ts';
import { withMesh } from '../geometry/meshing.ts';
import { explainedShortage } from '../problem/capacity.ts';
import { checked } from '../problem/check.ts';
import type { Choices, DrawnProblem, Problem } from '../problem/problem.ts';
import { conclude } from '../report/conclusion.ts';
import { refuseBeyondRanks } from './scope.ts';
import { shareOf } from './share.ts';
import { type DistributedSolution, distributedSolution } from './solution.ts';

/**
 * `solve`, shared among the ranks of an engine. Each must call it with the same problem, and gets the
 * same report. If it fails on one rank, it rejects on all.
 */
export function solveDistributed(
  problem: Problem | DrawnProblem,
  engine: Engine,
): Promise<DistributedSolution> {
  return engine.together(async () => {
    const meshed = problem?.shapes ? await withMesh(problem) : (problem as Problem);
    const choices = checked(meshed, engine.size);
    refuseBeyondRanks(choices);
    try {
      return await withThreads(choices.threads ?? 1, () => solveShared(choices, engine));
    } catch (cause) {
      throw explainedShortage(cause, choices);
    }
  });
}

/** The same stages as in one process, on each rank's part of the mesh. */
async function solveShared(choices: Choices, engine: Engine): Promise<DistributedSolution> {
  const clock = startClock(choices);
  for (let spareLayers = 0; ; spareLayers = 2 * spareLayers + 1) {
    const share = await shareOf(choices, { engine, clock, spareLayers });
    try {
      return await withSharedCopies(async () => {
        const attempt = await attemptIn(share.setting, share.domain, choices, clock);
        return distributedSolution(await conclude([attempt], choices, clock), share, engine);
      });
    } catch (error) {
      if (!(error instanceof ThinGhostsError)) throw error;
    }
  }
}

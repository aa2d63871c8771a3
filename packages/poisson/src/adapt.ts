import { withSharedCopies } from '@seqls/assembly';
import type { Mesh } from '@seqls/mesh';
import { type Attempt, attemptOn } from './attempt.ts';
import { mostCells } from './capacity.ts';
import type { Clock } from './clock.ts';
import { nextMesh } from './marking.ts';
import { errorNorms } from './norms.ts';
import type { Choices } from './problem.ts';

const DEFAULT_CELLS = 500_000;
const MOST_STEPS = 100;

/**
 * Solves, estimates and refines until the tolerance is met, or no further mesh is allowed. It gives
 * the attempt with the least estimate, which is not always the last.
 */
export async function adapt(
  start: Mesh,
  tolerance: number,
  choices: Choices,
  clock: Clock,
): Promise<Attempt> {
  const limit = Math.min(choices.maxCells ?? DEFAULT_CELLS, mostCells(start, choices));
  let best: Attempt | undefined;
  for (let mesh = start; ;) {
    const attempt = await withSharedCopies(() => attemptOn(mesh, choices, clock));
    const { flux, estimate, relative } = attempt;
    if (!estimate) return attempt;
    const { exact } = flux.setting.equation;
    clock.steps.push({
      cells: mesh.cellCount,
      unknowns: flux.unknowns,
      estimate: estimate.error,
      relative,
      error: exact && (await errorNorms(exact, flux, undefined, clock.stage('errors'))).fluxL2,
      seconds: clock.seconds().total,
    });
    if (!best || relative <= best.relative) best = attempt;
    if (relative <= tolerance || clock.steps.length === MOST_STEPS) return best;

    clock.stage('refinement');
    const next = nextMesh(flux.setting, estimate.causes, tolerance / relative);
    if (next === mesh) return { ...best, stuck: true };
    if (next.cellCount > limit) return best;
    mesh = next;
  }
}

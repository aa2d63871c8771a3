import { sum } from '@seqls/assembly';
import { type Mesh, refineMarked } from '@seqls/mesh';
import { type Attempt, attemptOn } from './attempt.ts';
import { mostCells } from './capacity.ts';
import type { Clock } from './clock.ts';
import { errorNorms } from './norms.ts';
import type { Choices } from './problem.ts';

const DEFAULT_CELLS = 500_000;
const MOST_STEPS = 100;

/** Solves, estimates and refines until the tolerance is met, or no further mesh is allowed. */
export async function adapt(
  start: Mesh,
  tolerance: number,
  choices: Choices,
  clock: Clock,
): Promise<Attempt> {
  const limit = Math.min(choices.maxCells ?? DEFAULT_CELLS, mostCells(start, choices));
  for (let mesh = start; ;) {
    const attempt = await attemptOn(mesh, choices, clock);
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
    if (relative <= tolerance || clock.steps.length === MOST_STEPS) return attempt;

    clock.stage('refinement');
    const marked = mark(mesh, estimate.causes, tolerance / relative);
    if (!marked.includes(1)) return attempt;
    mesh = refineMarked(mesh, marked);
    if (mesh.cellCount > limit) return attempt;
  }
}

/**
 * Dörfler's rule: the fewest cells that cause a fixed share of the error, or a smaller share when
 * little `reduction` is still needed. A cell near the precision of its coordinates is left alone.
 */
function mark(mesh: Mesh, causes: Float64Array, reduction: number): Uint8Array {
  const share = Math.min(
    (globalThis as any).TUNE?.theta ?? 0.85,
    0.15 + 1.3 * (1 - reduction ** 2),
  );
  const sorted = causes.toSorted();
  let cut = sorted.length - 1;
  for (let rest = share * sum(sorted) - sorted[cut]; rest > 0 && cut > 0;) rest -= sorted[--cut];
  const { dim, cellMeasures, cellCentroids } = mesh;
  const size = sum(cellMeasures) ** (1 / dim);
  return new Uint8Array(mesh.cellCount).map((_, cell) => {
    if (causes[cell] < sorted[cut] * (1 - 1e-6)) return 0;
    const distance = Math.hypot(...cellCentroids.subarray(dim * cell, dim * (cell + 1)));
    return Number(cellMeasures[cell] ** (1 / dim) > 1e-11 * (distance + size));
  });
}

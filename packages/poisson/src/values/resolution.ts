import { coarsenessAt, type TooCoarse } from '@seqls/bounds';
import { tiledDomain } from '@seqls/curved';
import { elementsOf } from '@seqls/elements';
import type { Mesh } from '@seqls/mesh';
import { refinedMatching } from '../adaptivity/marking.ts';
import { type Domain, notesOf } from '../geometry/domain.ts';
import { equationOn } from '../geometry/equation.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import { type Mark, spotAt } from './sites.ts';

/** The balls are found anew so often, since finer cells tell a curved wall's distance better. */
const MOST_LOOKS = 6;
const MOST_HALVINGS = 90;

/** The proofs at some points may add this many cells. */
const MOST_CELLS = 30_000;

/** The domain with cells so small round some points that their values can be bounded, as far as that goes. */
export function resolvedAround(
  start: Domain,
  problem: CheckedProblem,
  points: readonly Mark[],
): Domain {
  let domain = start;
  for (let look = 0; look < MOST_LOOKS && points.length > 0; look++) {
    const equation = equationOn(domain, problem);
    const elements = elementsOf(equation, 1);
    const balls = points.flatMap((point) => {
      const spot = spotAt(domain, elements, point);
      return (spot && coarsenessAt(elements, spot)) ?? [];
    });
    const before = domain;
    // Thin cells stay thin when they are split, but simplices fatten under bisection.
    if (balls.length > 0 && !domain.mesh.simplicial && !equation.periodic)
      domain = { ...notesOf(domain), ...tiledDomain(domain) };
    for (let halving = 0; halving < MOST_HALVINGS; halving++) {
      const { mesh } = domain;
      const next = refinedMatching(
        equation,
        domain,
        (cell) => balls.some((ball) => isTooWide(mesh, cell, ball)),
        { bisections: 1 },
      );
      if (next === domain) break;
      if (next.mesh.cellCount > start.mesh.cellCount + MOST_CELLS) return before;
      domain = next;
    }
    if (domain === before) break;
  }
  return domain;
}

/** Whether a cell's bounding box meets a ball, and two of its vertices lie too far apart for it. */
function isTooWide(
  { dim, vertices, cellVertices }: Mesh,
  cell: number,
  { centre, radius, width }: TooCoarse,
): boolean {
  const corners = cellVertices.indices.subarray(
    cellVertices.offsets[cell],
    cellVertices.offsets[cell + 1],
  );
  let [gap, diagonal] = [0, 0];
  for (let c = 0; c < dim; c++) {
    let [low, high] = [Infinity, -Infinity];
    for (const v of corners)
      [low, high] = [Math.min(low, vertices[dim * v + c]), Math.max(high, vertices[dim * v + c])];
    gap += Math.max(0, low - centre[c], centre[c] - high) ** 2;
    diagonal += (high - low) ** 2;
  }
  // A curved cell bulges beyond its box by a small share of its size.
  if (Math.sqrt(gap) > radius + 0.1 * Math.sqrt(diagonal) || diagonal <= width ** 2) return false;
  const apart = (a: number, b: number): number =>
    Math.hypot(...centre.map((_, c) => vertices[dim * a + c] - vertices[dim * b + c]));
  return corners.some((a) => corners.some((b) => apart(a, b) > width));
}

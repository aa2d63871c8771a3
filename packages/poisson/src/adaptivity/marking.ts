import { sum } from '@seqls/assembly';
import type { Examined } from '@seqls/diffusion';
import { type Mesh, refineMarked } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import { type Domain, refinedAll, refinedWhere } from '../geometry/domain.ts';
import { mostCells } from '../problem/capacity.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import type { Goal } from './goals.ts';
import { sidesMatch, unmatchedCells } from './periodic.ts';

/** The share of the error whose cells are refined: at first, and when the tolerance is near. */
const SHARE = { most: 0.85, least: 0.6 };

/** Matching settles in two or three rounds, unless the two sides bisect their faces differently. */
const MOST_MATCHINGS = 6;

const DEFAULT_CELLS = 500_000;

/** What refinement needs to know of a solve. */
export interface Trial {
  readonly domain: Domain;
  readonly examined: Examined;
}

/** The next mesh of an adaptive run, or the same one if no cell can be refined. A curved one must `fit` before it is mapped. */
export function nextDomain(
  { domain, examined }: Trial,
  goals: readonly Goal[],
  tolerance: number,
  fits: (mesh: Mesh) => boolean,
): Domain | undefined {
  const { equation, singularities } = examined;
  const marked = new Uint8Array(equation.mesh.cellCount);
  // Along an edge in 3D, grading would cost many cells.
  const corners = singularities.corners.filter(({ singular }) => singular && domain.mesh.dim === 2);
  const excesses = corners.map(() => 0);
  for (const { error, causes: causesOf } of goals.filter(({ error }) => error > tolerance)) {
    const causes = causesOf();
    const threshold = dorflerThreshold(
      causes,
      Math.min(SHARE.most, SHARE.least + 1 - (tolerance / error) ** 2),
    );
    causes.forEach((cause, cell) => (marked[cell] |= Number(cause >= threshold)));
    // The corners may have half of the tolerance, in equal parts.
    const allowed = tolerance / error / (2 * corners.length);
    corners.forEach(({ cells }, k) => {
      const share = cells.reduce((total, cell) => total + causes[cell], 0);
      excesses[k] = Math.max(excesses[k], Math.min(share / allowed, 2 * (error / tolerance)));
    });
  }
  const unseen = new Set(goals.flatMap(({ unseen = [] }) => unseen));
  const halvings = corners.map(({ cells }, k) =>
    halvingsFor(
      excesses[k],
      cells.some((cell) => marked[cell]),
    ),
  );
  corners.forEach(({ cells }, k) => halvings[k] > 0 && cells.forEach((cell) => (marked[cell] = 1)));
  if (domain.curved && !fits(refineMarked(domain.mesh, marked))) return undefined;
  let next = refineWhere(domain, (cell) => marked[cell] === 1 || unseen.has(cell));
  for (let done = 1; halvings.some((count) => count > done); done++) {
    const points = corners.filter((_, k) => halvings[k] > done).map(({ from }) => from);
    next = refineWhere(next, touching(next.mesh, points));
  }
  return matching(equation, domain, next);
}

/** Beyond so many halvings in one round, the rings of cells round a corner would hold most of its error. */
const MOST_HALVINGS = 7;

/**
 * Halving the cells at a corner gains far less than the full order: at a slit, it halves the squared error. But it
 * adds only a few cells, so it is repeated until the corner's error should be small enough, which saves rounds.
 */
const halvingsFor = (excess: number, isMarked: boolean): number =>
  Math.min(MOST_HALVINGS, Math.max(isMarked ? 2 : 0, Math.ceil(Math.log2(excess))));

/** Refines some cells, and those that an equation's periodic sides then need to match. */
export const refinedMatching = (
  equation: Equation | undefined,
  ...given: Parameters<typeof refineWhere>
): Domain => matching(equation, given[0], refineWhere(...given));

const matching = (equation: Equation | undefined, before: Domain, refined: Domain): Domain =>
  equation?.periodic && refined !== before
    ? (withMatchedSides(equation, refined) ?? refinedAll(before, 1))
    : refined;

/** Each round splits the larger of two faces that should match. If they never do, there is no result. */
function withMatchedSides(equation: Equation, refined: Domain): Domain | undefined {
  for (let domain = refined, round = 0; round < MOST_MATCHINGS; round++) {
    const unmatched = unmatchedCells(equation, domain.mesh);
    if (unmatched.size === 0) return sidesMatch(equation, domain.mesh) ? domain : undefined;
    domain = refineWhere(domain, (cell) => unmatched.has(cell));
  }
  return undefined;
}

/** The most cells that an adaptive run may go on to. Its flux `auto` is the conservative one. */
export const cellLimit = (mesh: Mesh, problem: CheckedProblem): number =>
  Math.min(
    problem.maxCells ?? DEFAULT_CELLS,
    mostCells(mesh, problem.flux === 'auto' ? { ...problem, flux: 'conservative' } : problem),
  );

/** Dörfler's rule: the least cause among the fewest cells that make up the share. Ties count. */
function dorflerThreshold(causes: Float64Array, share: number): number {
  const sorted = causes.toSorted();
  let cut = sorted.length - 1;
  for (let rest = share * sum(sorted) - sorted[cut]; rest > 0 && cut > 0;) rest -= sorted[--cut];
  return sorted[cut] * (1 - 1e-6);
}

/** A cell near the precision of its coordinates is left alone. */
function refineWhere(
  domain: Domain,
  wanted: (cell: number) => boolean,
  options?: { bisections?: number },
): Domain {
  const { mesh } = domain;
  const { dim, cellMeasures, cellCentroids } = mesh;
  const size = sum(cellMeasures) ** (1 / dim);
  const marked = new Uint8Array(mesh.cellCount).map((_, cell) => {
    if (!wanted(cell)) return 0;
    const distance = Math.hypot(...cellCentroids.subarray(dim * cell, dim * (cell + 1)));
    return Number(cellMeasures[cell] ** (1 / dim) > 1e-11 * (distance + size));
  });
  return marked.includes(1) ? refinedWhere(domain, marked, options) : domain;
}

/** Whether a cell of a 2D mesh has one of the points as a vertex. */
function touching(
  { vertices, vertexCount, cellVertices }: Mesh,
  points: readonly Float64Array[],
): (cell: number) => boolean {
  const abscissae = new Set(points.map(([x]) => x));
  const chosen = new Uint8Array(vertexCount).map((_, v) =>
    Number(
      abscissae.has(vertices[2 * v]) &&
        points.some(([x, y]) => x === vertices[2 * v] && y === vertices[2 * v + 1]),
    ),
  );
  const { offsets, indices } = cellVertices;
  return (cell) => {
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) if (chosen[indices[k]]) return true;
    return false;
  };
}

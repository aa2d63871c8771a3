import type { Mesh } from '@seqls/mesh';
import type { Equation, Field, Scales } from '@seqls/problem';
import { resolutionAt, type Wedge } from './wedges.ts';

export type Condition = 'dirichlet' | 'neumann' | 'robin';

/** The way from the middle of a wedge's ridge into one of its boundary faces. */
export interface Path {
  readonly wedge: Wedge;
  readonly face: number;
}

/** What a path shows of its face's data. */
export interface Trace {
  readonly condition: Condition;
  /** The data near the ridge, and far nearer still. */
  readonly near: number;
  readonly limit: number;
  /** The flux away from the ridge on a Dirichlet face, and out of the domain on a Neumann face. */
  readonly flux: number;
  readonly transfer: number;
  /** The size of a jump of Dirichlet data between the ridge and the face's centroid, or 0. */
  readonly step: number;
}

/** The share of the way to the centroid at which a limit is taken, where the coordinates allow. */
const NEAREST = 1e-8;

/** A difference that keeps this share of itself on a far shorter interval is a jump. */
export const PERSISTENT = 0.7;

/** Bisection looks at the difference after each round of halvings. It ends near `NEAREST`. */
const BISECTION = { rounds: 4, halvings: 6 };

export function tracesOf(equation: Equation, scales: Scales, paths: readonly Path[]): Trace[] {
  const { mesh, dirichlet, neumann, robin } = equation;
  const fields = { dirichlet: dirichlet.value, neumann: neumann.flux, robin: robin.ambient };
  const traces: Trace[] = Array(paths.length);
  for (const condition of ['dirichlet', 'neumann', 'robin'] as const) {
    const faces = new Set(equation[condition].faces);
    const chosen = [...paths.keys()].filter((i) => faces.has(paths[i].face));
    if (chosen.length === 0) continue;
    const own = chosen.map((i) => paths[i]);
    const { sample, lengths, nearest } = walk(mesh, own, 'square to the ridge');
    // The square root balances a difference quotient's errors of rounding and of truncation.
    const step = nearest.map(Math.sqrt);
    const [limit, near, twice] = [nearest, step, step.map((share) => 2 * share)].map((shares) =>
      sample(fields[condition], (k) => shares[k]),
    );
    const transfer = condition === 'robin' ? sample(robin.transfer, (k) => nearest[k]) : undefined;
    const steps = condition === 'dirichlet' ? jumpsAlong(mesh, own, dirichlet.value) : undefined;
    chosen.forEach((index, k) => {
      const kappa = scales.conductivity[mesh.faceCells[2 * own[k].face]];
      traces[index] = {
        condition,
        near: near[k],
        limit: limit[k],
        flux: steps ? (kappa * (twice[k] - near[k])) / (step[k] * lengths[k]) : limit[k],
        transfer: transfer?.[k] ?? 0,
        step: steps?.[k] ?? 0,
      };
    });
  }
  return traces;
}

/** Bisects toward the larger change. Only across a jump does the change stop shrinking. */
function jumpsAlong(mesh: Mesh, paths: readonly Path[], field: Field): Float64Array {
  if (field.constant) return new Float64Array(paths.length);
  const { sample, nearest } = walk(mesh, paths, 'to the centroid');
  const starts = nearest.slice();
  const [left, right] = [sample(field, (k) => nearest[k]), sample(field, () => 1)];
  let changes = left.map(() => 0);
  for (let round = 0, width = 1; round < BISECTION.rounds; round++) {
    for (let level = 0; level < BISECTION.halvings; level++) {
      width /= 2;
      sample(field, (k) => starts[k] + width).forEach((middle, k) => {
        if (Math.abs(middle - left[k]) >= Math.abs(right[k] - middle)) right[k] = middle;
        else [left[k], starts[k]] = [middle, starts[k] + width];
      });
    }
    changes = changes.map((before, k) => {
      const change = Math.abs(right[k] - left[k]);
      return round === 0 || (before > 0 && change > PERSISTENT * before) ? change : 0;
    });
    if (changes.every((change) => change === 0)) break;
  }
  return changes;
}

interface Walk {
  readonly lengths: Float64Array;
  /** The least share of each path at which a point is told apart from the ridge. */
  readonly nearest: Float64Array;
  /** The field at a share of each path's length. */
  sample(field: Field, share: (path: number) => number): Float64Array;
}

function walk(
  mesh: Mesh,
  paths: readonly Path[],
  way: 'to the centroid' | 'square to the ridge',
): Walk {
  const { dim, faceCentroids, faceNormals, faceCells } = mesh;
  const count = paths.length;
  const columns = (): Float64Array[] => Array.from({ length: dim }, () => new Float64Array(count));
  const [origins, steps, normals, coordinates] = [columns(), columns(), columns(), columns()];
  const lengths = new Float64Array(count);
  paths.forEach(({ wedge: { from, to }, face }, k) => {
    let [along, square] = [0, 0];
    for (let c = 0; c < dim; c++) {
      origins[c][k] = (from[c] + to[c]) / 2;
      steps[c][k] = faceCentroids[dim * face + c] - origins[c][k];
      normals[c][k] = faceNormals[dim * face + c];
      along += steps[c][k] * (to[c] - from[c]);
      square += (to[c] - from[c]) ** 2;
    }
    const drift = square > 0 && way === 'square to the ridge' ? along / square : 0;
    // A path that is square to the short side of an obtuse face leaves that face early.
    const within = Math.min(1, 1 / (2 * Math.abs(drift) + 1 / 3));
    for (let c = 0; c < dim; c++) {
      steps[c][k] = within * (steps[c][k] - drift * (to[c] - from[c]));
      lengths[k] += steps[c][k] ** 2;
    }
  });
  const faces = Int32Array.from(paths, ({ face }) => face);
  const cells = faces.map((face) => faceCells[2 * face]);
  return {
    lengths: lengths.map(Math.sqrt),
    nearest: lengths.map((square, k) =>
      Math.max(NEAREST, resolutionAt(paths[k].wedge.from) / Math.sqrt(square)),
    ),
    sample(field, share) {
      for (let c = 0; c < dim; c++) {
        for (let k = 0; k < count; k++) coordinates[c][k] = origins[c][k] + share(k) * steps[c][k];
      }
      const values = new Float64Array(count);
      field.evaluate({ count, coordinates, cells, faces, normals }, [values]);
      return values;
    },
  };
}

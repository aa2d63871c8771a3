// Bernstein coefficients close in on a polynomial as its simplex is halved, and so do the bounds from them.
import { bernstein, tabulated } from '@seqls/spaces';
import { cornersOf, type PolynomialMap } from '../map/map.ts';
import { combination, onFace, type Polynomial } from '../map/polynomials.ts';
import {
  across,
  barycentricGradients,
  between,
  cross,
  distance,
  dot,
  unit,
  type Vector,
} from '../vectors.ts';
import { componentsOf, gradientOf, peakOf } from './misses.ts';

/** Bounds on |∇θ J⁻¹| and on the greatest singular value of J⁻¹. */
export interface Strain {
  readonly strain: number;
  readonly squeeze: number;
}

/** The entries of ∇d and of ∇θ by rows, on a part of a simplex. Its corners are in the simplex's own coordinates. */
interface Part {
  readonly bent: readonly Polynomial[];
  readonly missed: readonly Polynomial[];
  readonly corners: readonly Vector[];
}

const CORNERS: readonly Vector[] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A simplex is halved at most so often, or less once its map varies little on the worst part. */
const [MOST_HALVINGS, USUAL_HALVINGS] = [400, 48];
const LITTLE = 1 / 2;

/** Halves the part with the greatest strain, until that is `enough`. det J is at least `thinnest`. */
export function strainByParts(
  bent: Part['bent'],
  missed: Part['missed'],
  { enough, thinnest }: Record<'enough' | 'thinnest', number>,
): Strain {
  const measured = (part: Part) => ({ part, ...strainOn(part, thinnest) });
  const parts = [measured({ bent, missed, corners: CORNERS.slice(0, bent[0].dim + 1) })];
  const limit = (): number => (parts[0].variation < LITTLE ? USUAL_HALVINGS : MOST_HALVINGS);
  for (let k = 0; k < limit() && parts[0].strain > enough; k++) {
    parts.splice(0, 1, ...halvesOf(parts[0].part).map(measured));
    parts.sort((a, b) => b.strain - a.strain || b.variation - a.variation);
  }
  return { strain: parts[0].strain, squeeze: Math.max(...parts.map(({ squeeze }) => squeeze)) };
}

/**
 * With J₀ the mean of J, and J = (I + E)J₀, the inverse is at most that of J₀ over 1 − |E|. It is also at most
 * the product of the other singular values over det J.
 */
function strainOn({ bent, missed }: Part, thinnest: number): Strain & { variation: number } {
  const { dim } = bent[0];
  const means = bent.map(
    ({ coefficients }) => coefficients.reduce((a, b) => a + b) / coefficients.length,
  );
  const rows = [0, 1, 2].map((r): Vector => {
    const entry = (c: number) => Number(r === c) + (r < dim && c < dim ? means[dim * r + c] : 0);
    return [entry(0), entry(1), entry(2)];
  });
  const cofactors = rows.map((_, c) => cross(rows[(c + 1) % 3], rows[(c + 2) % 3]));
  const volume = dot(rows[0], cofactors[0]);
  /** The greatest norm of a coefficient of a matrix less a constant one, times J₀⁻¹. */
  function relativeOf(entries: readonly Polynomial[], less?: readonly number[]): number {
    let most = 0;
    for (let a = 0; a < entries[0].coefficients.length; a++) {
      let square = 0;
      for (let k = 0; k < dim * dim; k++) {
        let sum = 0;
        for (let m = 0, at = k - (k % dim); m < dim; m++, at++)
          sum += (entries[at].coefficients[a] - (less?.[at] ?? 0)) * cofactors[k % dim][m];
        square += sum * sum;
      }
      most = Math.max(most, square);
    }
    return Math.sqrt(most / volume ** 2);
  }
  const variation = relativeOf(bent, means);
  const whole = bent.map((own, k) => combination([own], [1], Number(k % (dim + 1) === 0)));
  const plain = (peakOf(whole) / Math.sqrt(dim - 1)) ** (dim - 1) / thinnest;
  const rough = { strain: plain * peakOf(missed), squeeze: plain, variation };
  if (!(variation < 1)) return rough;
  // Gershgorin's discs of J₀⁻ᵀJ₀⁻¹.
  const discs = cofactors.map((one) =>
    cofactors.reduce((sum, other) => sum + Math.abs(dot(one, other)), 0),
  );
  const squeeze = Math.sqrt(Math.max(...discs) / volume ** 2) / (1 - variation);
  const strain = relativeOf(missed) / (1 - variation);
  return { strain: Math.min(strain, rough.strain), squeeze: Math.min(squeeze, plain), variation };
}

/** The most by which a map shortens a length in the face opposite a corner. For a tangent t, |Jt| ≥ t·Jt. */
export function squeezeAlong(
  { mesh, degree, nets }: PolynomialMap,
  simplex: number,
  corner: number,
): number {
  const [net, corners] = [nets.get(simplex), cornersOf(mesh, simplex)];
  if (!net) return 1;
  const normal = unit(barycentricGradients(corners)[corner]);
  const trace = componentsOf(net, mesh.dim, degree).map((own) => onFace(own, corner));
  const along = CORNERS.slice(1, mesh.dim + 1).map((axis) =>
    combination(trace, across(axis, normal)),
  );
  return 1 / Math.max(0, 1 - peakOf(gradientOf(along, corners.toSpliced(corner, 1))));
}

/** Across its longest edge. */
function halvesOf({ bent, missed, corners }: Part): Part[] {
  const [[i, j]] = corners
    .flatMap((a, i) => corners.slice(0, i).map((b, j) => [i, j, distance(a, b)]))
    .sort((a, b) => b[2] - a[2]);
  return [
    [i, j],
    [j, i],
  ].map(([kept, moved]) => ({
    bent: bent.map((own) => halfOf(own, kept, moved)),
    missed: missed.map((own) => halfOf(own, kept, moved)),
    corners: corners.with(moved, between(corners[i], corners[j], 0.5)),
  }));
}

/** For each multi-index and each two corners, the place of the one with a unit moved from the second to the first. */
const neighbours = tabulated((dim, degree) => {
  const { size, raised } = bernstein(dim, degree - 1);
  const n = dim + 1;
  const places = new Int32Array(n * n * bernstein(dim, degree).size);
  for (let a = 0; a < size; a++) {
    for (let k = 0; k < n * n; k++)
      places[n * n * raised[n * a + (k % n)] + k] = raised[n * a + Math.floor(k / n)];
  }
  return places;
});

/** On the half in which one corner has moved to the middle of its edge to another, by de Casteljau's rule. */
function halfOf(
  { dim, degree, coefficients }: Polynomial,
  kept: number,
  moved: number,
): Polynomial {
  const [{ indices }, places, n] = [bernstein(dim, degree), neighbours(dim, degree), dim + 1];
  const half = new Float64Array(coefficients.length);
  for (let a = 0; a < half.length; a++) {
    const count = indices[a][moved];
    for (
      let k = 0, at = a, weight = 2 ** -count;
      k <= count;
      weight *= (count - k) / (k + 1), k++
    ) {
      half[a] += weight * coefficients[at];
      at = places[n * n * at + n * kept + moved];
    }
  }
  return { dim, degree, coefficients: half };
}

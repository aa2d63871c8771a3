import { bernstein, tabulated } from '@seqls/spaces';
import { barycentricGradients } from '../vectors.ts';
import { cornersOf, type PolynomialMap } from './map.ts';
import type { Polynomial } from './polynomials.ts';

/** A map that may squeeze some volume to less than this share counts as folded. */
export const THINNEST = 0.01;

/** The Bernstein coefficients of ∇d on a simplex: `dim²` for each, by rows. */
function gradientNet({ mesh, degree, nets }: PolynomialMap, simplex: number): Float64Array {
  const { dim } = mesh;
  const { size, raised } = bernstein(dim, degree - 1);
  const slopes = barycentricGradients(cornersOf(mesh, simplex));
  const net = nets.get(simplex);
  const gradient = new Float64Array(size * dim * dim);
  for (let a = 0; net && a < size; a++) {
    for (let i = 0; i <= dim; i++) {
      for (let r = 0; r < dim; r++) {
        const coefficient = degree * net[dim * raised[(dim + 1) * a + i] + r];
        for (let c = 0; c < dim; c++)
          gradient[(a * dim + r) * dim + c] += coefficient * slopes[i][c];
      }
    }
  }
  return gradient;
}

/** A bound on the Frobenius norm of ∇d, which lies in the convex hull of its coefficients. */
export function strainOf(map: PolynomialMap, simplex: number): number {
  const gradient = gradientNet(map, simplex);
  const entries = map.mesh.dim ** 2;
  let most = 0;
  for (let at = 0; at < gradient.length; at += entries) {
    let square = 0;
    for (let k = at; k < at + entries; k++) square += gradient[k] ** 2;
    most = Math.max(most, square);
  }
  return Math.sqrt(most);
}

/** Whether det J > 0 cannot be proved on all of a simplex, with a margin. */
export function isFolded(map: PolynomialMap, simplex: number): boolean {
  const strain = strainOf(map, simplex);
  if (strain < 1 && (1 - strain) ** map.mesh.dim >= THINNEST) return false;
  return !(leastOf(map, determinantNet(map, simplex), () => THINNEST) >= THINNEST);
}

/** A multi-index α has the place α·s, so that the places of a product's factors add up. */
const layoutOf = tabulated((dim, degree) => {
  const strides = Array.from({ length: dim + 1 }, (_, i) => i && (dim * degree + 1) ** (i - 1));
  const place = (index: readonly number[]) => index.reduce((sum, n, i) => sum + n * strides[i], 0);
  const [places, productPlaces] = [degree, dim * degree].map((n) =>
    bernstein(dim, n).indices.map(place),
  );
  return { strides, places, productPlaces };
});

/** The Bernstein coefficients of det J, each at its place. */
function determinantNet(map: PolynomialMap, simplex: number): Float64Array {
  const { dim } = map.mesh;
  const degree = map.degree - 1;
  const gradient = gradientNet(map, simplex);
  const { multinomials } = bernstein(dim, degree);
  const { places, productPlaces } = layoutOf(dim, degree);
  const length = (dim * degree + 1) ** dim;

  /** The minor on the last rows and these columns, in the monomials of λ. */
  function minor(columns: readonly number[]): Float64Array {
    const result = new Float64Array(length);
    if (columns.length === 0) return result.fill(1, 0, 1);
    const row = dim - columns.length;
    columns.forEach((column, k) => {
      const rest = minor(columns.toSpliced(k, 1));
      const entry = multinomials.map(
        (factor, a) =>
          (-1) ** k * factor * (gradient[(a * dim + row) * dim + column] + Number(row === column)),
      );
      for (let p = 0; p < length; p++) {
        if (rest[p] === 0) continue;
        for (let a = 0; a < entry.length; a++) result[p + places[a]] += rest[p] * entry[a];
      }
    });
    return result;
  }

  const determinant = minor([0, 1, 2].slice(0, dim));
  const factors = bernstein(dim, dim * degree).multinomials;
  productPlaces.forEach((place, a) => (determinant[place] /= factors[a]));
  return determinant;
}

export function determinantOf(map: PolynomialMap, simplex: number): Polynomial {
  const [{ dim }, net] = [map.mesh, determinantNet(map, simplex)];
  const { productPlaces } = layoutOf(dim, map.degree - 1);
  const coefficients = Float64Array.from(productPlaces, (place) => net[place]);
  return { dim, degree: dim * (map.degree - 1), coefficients };
}

/** A simplex is halved at most this often to bound det J. */
const DEEPEST = 8;

/**
 * A lower bound on a polynomial with the layout of det J. It lies between its coefficients, which close in on it as
 * its simplex is halved. That goes on until they reach the level that is `enough` for the least value seen, or that does not.
 */
function leastOf(
  map: PolynomialMap,
  whole: Float64Array,
  enough: (seen: number) => number,
): number {
  const [{ dim }, degree] = [map.mesh, map.degree - 1];
  const { strides, productPlaces } = layoutOf(dim, degree);
  const edges = strides.flatMap((_, i) => strides.slice(0, i).map((_, j) => [i, j]));
  let seen = Infinity;
  function descend(net: Float64Array, depth: number): number {
    const least = productPlaces.reduce((low, place) => Math.min(low, net[place]), Infinity);
    seen = Math.min(seen, ...strides.map((stride) => net[dim * degree * stride]));
    if (least >= enough(seen) || depth === DEEPEST || !(seen >= enough(seen))) return least;
    const edge = edges[depth % edges.length];
    const halves = [edge, edge.toReversed()].map(([kept, moved]) => {
      const half = new Float64Array(net.length);
      bernstein(dim, dim * degree).indices.forEach((index, a) => {
        const [n, place] = [index[moved], productPlaces[a]];
        for (let k = 0, weight = 2 ** -n; k <= n; weight *= (n - k) / (k + 1), k++) {
          half[place] += weight * net[place + k * (strides[kept] - strides[moved])];
        }
      });
      return descend(half, depth + 1);
    });
    return Math.min(...halves);
  }
  return descend(whole, 0);
}

/** A bound on det J may lie beyond its values by this share. */
const NEAR = 0.1;

/** Bounds on det J, on a simplex that is not folded. */
export function determinantRange(map: PolynomialMap, simplex: number): [number, number] {
  const net = determinantNet(map, simplex);
  const [low, minusHigh] = [net, net.map((own) => -own)].map((own) =>
    leastOf(map, own, (seen) => seen - NEAR * Math.abs(seen)),
  );
  return [Math.max(map.thinnest ?? THINNEST, low), -minusHigh];
}

// The walls that were found are the image of the mesh under Φ + θ, where θ is what Φ misses of them.
import { bernstein, massMatrix } from '@seqls/spaces';
import { listAt } from '../incidence.ts';
import { type Bends, blend, emptyNet } from '../map/blend.ts';
import { THINNEST } from '../map/jacobian.ts';
import { cornersOf, type Net, type PolynomialMap } from '../map/map.ts';
import { derivative, onFace, type Polynomial } from '../map/polynomials.ts';
import { barycentricGradients, cross, distance, minus, norm, type Vector } from '../vectors.ts';
import { degreeOn } from '../walls/sampled.ts';

/** Of θ on a simplex or a face, in the straight mesh. */
export interface Spread {
  /** The root of the mean of |∇θ|², within its own span. */
  readonly rms: number;
  /** At least ∫|θ| over its outline. On a curved face, whose area that does not bound, it is infinite. */
  readonly outline: number;
}

/** Bounds on θ all over a simplex. Gradients have the Frobenius norm. */
export interface Miss extends Spread {
  readonly reach: number;
  readonly slope: number;
  /** Its components, but for a remainder of at most the size `blur` and the slope `rest`. */
  readonly theta: Field;
  readonly blur: number;
  readonly rest: number;
  /** Its first component over the straight x, which is the radius in a body of revolution. */
  readonly radial: number;
  /** On the face opposite each corner. */
  readonly sides: readonly Spread[];
}

/** Nothing is proven with a strain of 1. Where a map so nearly folds, or was eased, its miss is a doubt. */
export const MOST_STRAIN = 0.9;

/** The degree of the polynomials that stand for the walls of a map. */
const wallDegreeOf = ({ mesh, degree }: PolynomialMap): number =>
  Math.max(degreeOn(mesh), degree + 2);

/**
 * θ is the difference between two blends of the bends: in the walls' degree, and in the map's. It is
 * continuous, is 0 at the vertices, and leaves each flat wall in its plane.
 */
export const thetaOf = (given: PolynomialMap, bends: Bends): PolynomialMap =>
  sumOf(blend(given.mesh, wallDegreeOf(given), bends), given, -1);

/** Φ + θ. Where anything is proven, θ shrinks no volume by more than its strain allows. */
export const completed = (map: PolynomialMap, theta: PolynomialMap): PolynomialMap => ({
  ...sumOf(theta, map),
  thinnest: THINNEST * (1 - MOST_STRAIN) ** map.mesh.dim,
});

/** One displacement and a multiple of another, whose degree is no higher. */
function sumOf(one: PolynomialMap, other: PolynomialMap, factor = 1): PolynomialMap {
  const { mesh, degree } = one;
  const nets = new Map(one.nets);
  other.nets.forEach((given, simplex) => {
    let net = given;
    for (let n = other.degree; n < degree; n++) net = elevated(net, mesh.dim, n);
    const first = one.nets.get(simplex);
    nets.set(
      simplex,
      net.map((own, k) => (first?.[k] ?? 0) + factor * own),
    );
  });
  return { mesh, degree, nets };
}

export function missesOf({ mesh, degree, nets }: PolynomialMap, bends: Bends): Map<number, Miss> {
  const misses = new Map<number, Miss>();
  for (const [simplex, net] of nets) {
    const curved = listAt(mesh.cellFaces, simplex).filter(
      (face) => mesh.dim === 2 || bends.faces.has(face),
    );
    const areCurved = listAt(mesh.cellVertices, simplex).map((v) =>
      curved.some((face) => !listAt(mesh.faceVertices, face).includes(v)),
    );
    const theta = componentsOf(net, mesh.dim, degree);
    misses.set(simplex, missOf(theta, cornersOf(mesh, simplex), areCurved));
  }
  return misses;
}

export function componentsOf(net: Net, dim: number, degree: number): Field {
  return Array.from({ length: dim }, (_, c): Polynomial => {
    const coefficients = new Float64Array(net.length / dim);
    for (let a = 0; a < coefficients.length; a++) coefficients[a] = net[dim * a + c];
    return { dim, degree, coefficients };
  });
}

/** The root of the mean square on a face, of a field that is given on the face's first simplex. */
export function rmsOnFace({ mesh, degree }: PolynomialMap, net: Net, face: number): number {
  const own = listAt(mesh.faceVertices, face);
  const corner = listAt(mesh.cellVertices, mesh.faceCells[2 * face]).findIndex(
    (v) => !own.includes(v),
  );
  return rmsOf(componentsOf(net, mesh.dim, degree).map((part) => onFace(part, corner)));
}

/** The same polynomial, in the basis of the next degree. */
function elevated(net: Net, dim: number, degree: number): Net {
  const { indices, raised } = bernstein(dim, degree);
  const higher = emptyNet(dim, degree + 1);
  for (let a = 0; a < indices.length; a++) {
    for (let i = 0; i <= dim; i++) {
      const share = (indices[a][i] + 1) / (degree + 1);
      const to = dim * raised[(dim + 1) * a + i];
      for (let c = 0; c < dim; c++) higher[to + c] += share * net[dim * a + c];
    }
  }
  return higher;
}

type Field = readonly Polynomial[];

function missOf(theta: Field, corners: readonly Vector[], isCurved: readonly boolean[]): Miss {
  const [{ dim, degree, coefficients }] = theta;
  const gradient = gradientOf(theta, corners);
  const sides = corners.map((_, i) => {
    const [trace, own] = [theta.map((part) => onFace(part, i)), corners.toSpliced(i, 1)];
    const rms = rmsOf(gradientOf(trace, own));
    return { rms, outline: isCurved[i] ? Infinity : outlineOf(trace, own) };
  });
  // A quotient of two polynomials lies between those of their coefficients.
  const radial = bernstein(dim, degree).indices.reduce((most, index, a) => {
    const radius = index.reduce((sum, n, i) => sum + n * corners[i][0], 0) / degree;
    return radius > 0 ? Math.max(most, Math.abs(coefficients[a]) / radius) : most;
  }, 0);
  return {
    reach: peakOf(theta),
    slope: peakOf(gradient),
    theta,
    blur: 0,
    rest: 0,
    rms: rmsOf(gradient),
    outline: outlineOf(theta, corners),
    radial,
    sides,
  };
}

/** By rows. */
export function gradientOf(field: Field, corners: readonly Vector[]): Field {
  const slopes = barycentricGradients(corners);
  const steps = field.map((_, c) => slopes.map((slope) => slope[c]));
  return field.flatMap((part) => steps.map((step) => derivative(part, step)));
}

function outlineOf(field: Field, corners: readonly Vector[]): number {
  return corners.reduce((sum, _, i) => {
    const [a, b, c] = corners.toSpliced(i, 1);
    const measure = c ? norm(cross(minus(b, a), minus(c, a))) / 2 : distance(a, b);
    return sum + measure * rmsOf(field.map((part) => onFace(part, i)));
  }, 0);
}

/** A polynomial lies in the convex hull of its coefficients. */
export function peakOf(field: Field): number {
  let most = 0;
  for (let a = 0; a < field[0].coefficients.length; a++) {
    let square = 0;
    for (const { coefficients } of field) square += coefficients[a] ** 2;
    most = Math.max(most, square);
  }
  return Math.sqrt(most);
}

function rmsOf(field: Field): number {
  let square = 0;
  for (const { dim, degree, coefficients } of field) {
    const [mass, size] = [massMatrix(dim, degree), coefficients.length];
    for (let a = 0; a < size; a++) {
      if (coefficients[a] === 0) continue;
      let sum = (mass[size * a + a] * coefficients[a]) / 2;
      for (let b = 0; b < a; b++) sum += mass[size * a + b] * coefficients[b];
      square += 2 * sum * coefficients[a];
    }
  }
  return Math.sqrt(Math.max(0, square));
}

// What the Bernstein coefficients of the map prove of it on one simplex, between any samples.
import {
  constantSeries,
  operations,
  type Series,
  type CellWarp,
  type FaceWarp,
} from '@seqls/problem';
import { bernstein, bernsteinPoints, interpolator } from '@seqls/spaces';
import {
  average,
  barycentricGradients,
  cross,
  dot,
  minus,
  times,
  unit,
  type Vector,
} from '../vectors.ts';
import { determinantOf, determinantRange, strainOf, THINNEST } from './jacobian.ts';
import { Jet } from './jet.ts';
import { cornersOf, type Net, type PolynomialMap } from './map.ts';
import {
  combination,
  derivative,
  distanceOf,
  distancesOf,
  lengthOf,
  lessInterpolant,
  onFace,
  type Polynomial,
  product,
  seriesOf,
  sizesOf,
} from './polynomials.ts';

const { add, multiply, divide, sqrt } = operations;

/** The components of the displacement d. */
function displacementOf({ mesh: { dim }, degree, nets }: PolynomialMap, simplex: number) {
  const net = nets.get(simplex) as Net;
  return Array.from({ length: dim }, (_, c): Polynomial => {
    const coefficients = new Float64Array(net.length / dim).map((_, a) => net[dim * a + c]);
    return { dim, degree, coefficients };
  });
}

/** The entries of A (I + ∇d) B by rows, for the rows of A and the columns of B. */
function jacobianBetween(
  displacement: readonly Polynomial[],
  corners: readonly Vector[],
  rows: readonly Vector[],
  columns: readonly Vector[],
): Polynomial[][] {
  const slopes = barycentricGradients(corners);
  const steps = columns.map((column) => slopes.map((slope) => dot(slope, column)));
  return rows.map((row) => {
    const along = combination(displacement, row);
    return steps.map((step, c) =>
      combination([derivative(along, step)], [1], dot(row, columns[c])),
    );
  });
}

const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The entries of E = J J₀⁻¹ − I by rows, where J₀ is the Jacobian at the centroid. */
function strainOn(map: PolynomialMap, simplex: number) {
  const { dim, cellCentroids } = map.mesh;
  const [x, y, z] = cellCentroids.subarray(dim * simplex, dim * (simplex + 1));
  const jet = Jet.of(map).moveTo(simplex, x, y, z);
  const axes = AXES.slice(0, dim);
  const columns = axes.map((axis) => jet.preimageOf(axis));
  const entries = jacobianBetween(
    displacementOf(map, simplex),
    cornersOf(map.mesh, simplex),
    axes,
    columns,
  ).flatMap((row, r) => row.map((own, c) => (r === c ? combination([own], [1], -1) : own)));
  const jacobian = axes.flatMap((_, r) => [...jet.jacobian.subarray(3 * r, 3 * r + dim)]);
  return { entries, jacobian, determinant: jet.determinant };
}

/** Beyond this ratio of its ends, the range of det J is worth finding from its own coefficients. */
const WIDE = 1.5;

/**
 * det(I + E) is 1 + tr E, and then the minors. By the inequality of the means those of the order k sum
 * to at most C(d, k) (e/√d)ᵏ, for the Frobenius norm e, and so do their polarisations.
 */
export function cellWarp(map: PolynomialMap, simplex: number): CellWarp {
  const { dim } = map.mesh;
  const { entries, jacobian, determinant } = strainOn(map, simplex);
  const [most, ...terms] = sizesOf(entries);
  const strain = { low: -most, high: most, terms };
  const diagonal = entries.filter((_, c) => c % (dim + 1) === 0);
  const linear = seriesOf(combination(diagonal, [1, 1, 1], 1));
  const higher = dim === 2 ? constantSeries(1 / 2) : add(ONE, multiply(strain, CUBIC));
  const minors = multiply(strain, multiply(strain, higher));
  let measure = multiply(constantSeries(determinant), add(linear, minors));
  if (!(measure.high <= WIDE * measure.low)) {
    const [low, high] = determinantRange(map, simplex);
    measure = { ...measure, low: Math.max(low, measure.low), high: Math.min(high, measure.high) };
  }
  let distances: Series['distances'];
  return {
    bends: bendsOf(displacementOf(map, simplex)),
    measure,
    distances: () => (distances ??= distancesOfVolume(map, simplex, measure)),
    jacobian,
    strain,
    strainNet: () =>
      Float64Array.from(strainOn(map, simplex).entries.flatMap((own) => [...own.coefficients])),
    measureOn(corners) {
      const coefficients = determinantsOn(map, simplex, corners);
      const [low, high] = [Math.min(...coefficients), Math.max(...coefficients)];
      return { low: Math.max(low, measure.low), high: Math.min(high, measure.high) };
    },
    radii: () => radiusRatios(map, simplex),
  };
}

/** A source's samples show what has this degree. Beyond twice that, det J has too many coefficients to be worth it. */
const SHOWN = 5;

/** A smaller term of det J does no harm. */
const FAINT = 1e-4;

/** On a strongly bent simplex, an interpolant of det J comes far nearer to it than Taylor's terms say. */
function distancesOfVolume(map: PolynomialMap, simplex: number, { terms }: Series) {
  if (!(terms[SHOWN] > FAINT) || terms.length > 2 * SHOWN) return undefined;
  return [...Array<number>(SHOWN).fill(Infinity), distanceOf(determinantOf(map, simplex), SHOWN)];
}

/** The Bernstein coefficients of det J on a part of a simplex. */
function determinantsOn(map: PolynomialMap, simplex: number, part: readonly (readonly number[])[]) {
  const { dim } = map.mesh;
  const degree = Math.max(1, dim * (map.degree - 1));
  const corners = part.map(([x, y, z = 0]): Vector => [x, y, z]);
  const jet = Jet.of(map);
  return interpolator(dim, degree).solve(
    bernsteinPoints(bernstein(dim, degree)).map(
      (node) => jet.moveTo(simplex, ...average(corners, node)).determinant,
    ),
  );
}

const [ONE, CUBIC] = [1, 3 ** -1.5].map(constantSeries);

const bendsOf = (displacement: readonly Polynomial[]) =>
  displacement.map((own) => seriesOf(lessInterpolant(own)).terms);

/** On the face opposite a corner. By Nanson's formula its area and normal are the minors of its tangents. */
export function faceWarp(map: PolynomialMap, simplex: number, corner: number): FaceWarp {
  const all = cornersOf(map.mesh, simplex);
  const corners = all.toSpliced(corner, 1);
  const displacement = displacementOf(map, simplex).map((own) => onFace(own, corner));
  const outward = unit(times(-1, barycentricGradients(all)[corner]));
  const first = unit(minus(corners[1], corners[0]));
  const tangents = corners.length === 2 ? [first] : [first, cross(outward, first)];
  const frame = [...tangents, outward];
  let known: { minors: Polynomial[]; measure: Series } | undefined;
  function area() {
    const rows = jacobianBetween(displacement, corners, frame, tangents);
    const minors = frame.map((_, r) => {
      const [p, q] = rows.toSpliced(r, 1);
      const sign = (-1) ** (tangents.length - r);
      return q
        ? combination([product(p[0], q[1]), product(p[1], q[0])], [sign, -sign])
        : combination(p, [sign]);
    });
    // Coefficients may fall to 0 where the values do not. A map that does not fold keeps some area.
    const least = (map.thinnest ?? THINNEST) / (1 + strainOf(map, simplex));
    return { minors, measure: areaOf(minors, least) };
  }
  return {
    bends: bendsOf(displacement),
    get measure() {
      return (known ??= area()).measure;
    },
    normal(axis) {
      const { minors, measure } = (known ??= area());
      const along = frame.map((direction) => direction[axis]);
      return divide(seriesOf(combination(minors, along)), measure);
    },
  };
}

/** The length a of a vector of polynomials. Any polynomial w is within |a² − w²|/(a + w) of it. */
function areaOf(minors: readonly Polynomial[], least: number): Series {
  const near = minors[0].degree > 0 ? lengthOf(minors) : minors[minors.length - 1];
  const squares = [...minors, near].map((own) => product(own, own));
  const signs = minors.map(() => 1);
  const square = seriesOf(combination(squares.slice(0, -1), signs));
  const series = sqrt({ ...square, low: Math.max(square.low, least ** 2) });
  const sum = series.low + Math.min(...near.coefficients);
  const misses = combination(squares, [...signs, -1]).coefficients.map(Math.abs);
  if (!(sum > 0)) return series;
  const miss = Math.max(...misses) / sum;
  return { ...series, distances: [Infinity, ...distancesOf(near).map((own) => own + miss)] };
}

/** The least and greatest ratio of the true x to the straight one, as their coefficients have it. */
function radiusRatios(map: PolynomialMap, simplex: number): [number, number] {
  const radii = cornersOf(map.mesh, simplex).map(([x]) => Math.max(0, x));
  const [{ dim, degree, coefficients }] = displacementOf(map, simplex);
  const ratios = bernstein(dim, degree).indices.flatMap((index, a) => {
    const straight = index.reduce((sum, n, i) => sum + n * radii[i], 0) / degree;
    return straight > 0 ? 1 + coefficients[a] / straight : [];
  });
  return [Math.min(...ratios), Math.max(...ratios)];
}

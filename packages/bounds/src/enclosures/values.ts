import {
  type Data,
  type Elements,
  EXTRA_DATA_DEGREE,
  interpolantSlopes,
  interpolantSteepness,
  type Pressure,
} from '@seqls/elements';
import { greatest } from '@seqls/mesh/parts';
import { distanceFromPolynomials, type Enclosure, ORDER } from '@seqls/problem';
import type { Enclosures } from './enclosed.ts';

/** The degree of the interpolant that stands for smooth Dirichlet data, in 2D and in 3D. */
const FINER = [12, 10];

/** The samples lie a little within their face, which makes the slopes on all of it greater by less than this. */
const OF_INSET = 1.01;

/** The data's own slope along the edges. An edge is two steps from the centre, and a triangle has two edges. */
const slopeOfData = ({ slope, terms }: Enclosure, dim: number): number =>
  slope ?? dim * (terms[0] ?? 0);

/**
 * The slope of g − Pg, for a P that keeps the polynomials of a degree and makes of a unit of error at most the
 * slope `steepness`. That is the slope of r − Pr, for the remainder r of any of g's Taylor polynomials up to that
 * degree. The slope of a remainder of the order k is at most k times its bound.
 */
function slopeOfError(own: Enclosure, dim: number, degree: number, steepness: number): number {
  let least = slopeOfData(own, dim) + (OF_INSET * steepness * (own.high - own.low)) / 2;
  for (let k = 0; k <= degree && k < ORDER; k++)
    least = Math.min(least, (dim * (k + 1) + OF_INSET * steepness) * (own.terms[k] ?? 0));
  return least;
}

/**
 * For each simplex, the energy norm of a function that takes on the Dirichlet faces what the data's
 * interpolant misses, and falls linearly to the corners that are not on them.
 */
export function missedLiftings(
  pressure: Pressure,
  data: Data,
  enclosures: Enclosures,
): Float64Array {
  const { elements } = pressure;
  const { mesh, equation, stiffnesses } = elements;
  const { dim, faceVertices, cellVertices } = mesh;
  const degree = pressure.degree + EXTRA_DATA_DEGREE;
  const finer = Math.max(degree, FINER[dim - 2]);
  const rounding = Number.EPSILON * rangeOf(pressure);
  let slopes: ReturnType<typeof interpolantSlopes> | undefined;
  function slopeOf(own: Enclosure, k: number): number {
    if (own.low === own.high) return 0;
    const steepness = interpolantSteepness(dim, degree, degree).own;
    const plain = slopeOfError(own, dim, degree, steepness);
    if (plain <= 1e-10 * (own.high - own.low) + rounding) return plain;
    // With I and J the two interpolants, g − Ig is the measured Jg − IJg, and what I + J − IJ leaves of g.
    slopes ??= interpolantSlopes(elements, data, degree, finer);
    const { rest } = interpolantSteepness(dim, degree, finer);
    const unseen = slopeOfError(own, dim, finer, steepness + rest);
    return Math.min(plain, slopeOfData(own, dim) + slopes.own[k], slopes.rest[k] + unseen);
  }

  const norms = new Float64Array(mesh.cellCount);
  const atVertices = new Float64Array(mesh.vertexCount);
  equation.dirichlet.faces.forEach((face, k) => {
    const own = enclosures[k];
    const slope = own ? slopeOf(own, k) : 0;
    if (dim === 2) norms[mesh.faceCells[2 * face]] += slope;
    else
      for (const v of faceVertices.indices.subarray(3 * face, 3 * face + 3))
        atVertices[v] = Math.max(atVertices[v], slope);
  });
  // In 3D what is missed on an edge reaches into every simplex round it.
  for (let cell = 0; dim === 3 && cell < mesh.cellCount; cell++) {
    for (let a = 4 * cell; a < 4 * cell + 4; a++) {
      for (let b = 4 * cell; b < a; b++)
        norms[cell] += Math.min(
          atVertices[cellVertices.indices[a]],
          atVertices[cellVertices.indices[b]],
        );
    }
  }
  for (let cell = 0; cell < norms.length; cell++) {
    if (norms[cell] === 0) continue;
    let steepness = 0;
    for (let a = 0; a <= dim; a++) steepness += Math.sqrt(stiffnesses[(dim + 1) * cell + a]);
    norms[cell] *= steepness;
  }
  return norms;
}

function rangeOf({ elements, firstValues }: Pressure): number {
  let [least, most] = [Infinity, -Infinity];
  for (let cell = 0; cell < firstValues.length; cell++) {
    least = Math.min(least, firstValues[cell]);
    most = Math.max(most, firstValues[cell]);
  }
  const [high, minusLow] = greatest(elements.mesh, Float64Array.of(most, -least));
  return high + minusLow;
}

/**
 * For each face, how far a given value may lie from a polynomial of a degree, or from its samples by
 * rounding. The latter goes with the value itself, however small its differences are.
 */
export function valueErrors(
  { faceRule }: Elements,
  samples: Float64Array,
  enclosureOf: (k: number) => Enclosure | undefined,
  degree: number,
): Float64Array {
  const each = faceRule.weights.length;
  return new Float64Array(samples.length / each).map((_, k) => {
    const own = enclosureOf(k);
    const rounding = 4 * Number.EPSILON * Math.abs(samples[each * k]);
    return rounding + (own ? 2 * distanceFromPolynomials(own, degree) : 0);
  });
}

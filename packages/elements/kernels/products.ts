import { addLine, combine } from './lines';
import {
  entry,
  factorize,
  FACTORS,
  mapVectors,
  Medium,
  OF_FLUX,
  OF_GRADIENT,
  ROOT,
  sampleCount,
} from './medium';

/** A flux σ and a gradient g on each simplex, by their coefficients in two tables of lines. */
@unmanaged
export class Pair {
  fluxSize: i32;
  fluxTable: usize;
  flux: usize;
  gradientSize: i32;
  gradientTable: usize;
  gradient: usize;
}

/** Writes the lines of σ and of κg one after the other, in coordinates where the energy is Σ|·|². */
function evaluate(medium: Medium, pair: Pair, cell: i32, scratch: usize, out: usize): void {
  const line: usize = 8 * medium.dim * medium.padded;
  const gradient = pair.gradient + 8 * pair.gradientSize * cell;
  combine(pair.fluxTable, pair.fluxSize, line, pair.flux + 8 * pair.fluxSize * cell, out);
  combine(pair.gradientTable, pair.gradientSize, line, gradient, out + line);
  const samples = sampleCount(medium, cell);
  const run = samples == 1 ? medium.points : 1;
  for (let q = 0, at = out; q < samples; q++, at += 8) {
    factorize(medium, cell, q, scratch);
    mapVectors(medium, scratch + OF_FLUX, at, at, run);
    mapVectors(medium, scratch + OF_GRADIENT, at + line, at + line, run);
  }
}

/** Four numbers for each simplex: the energies of σ and of κg − σ, and their squared L2 norms. */
export function gaps(
  first: i32,
  end: i32,
  scratch: usize,
  mediumAt: usize,
  pairAt: usize,
  out: usize,
): void {
  const medium = changetype<Medium>(mediumAt);
  const line: usize = 8 * medium.dim * medium.padded;
  const flux = scratch + FACTORS;
  const gap = flux + line;
  for (let cell = first; cell < end; cell++) {
    evaluate(medium, changetype<Pair>(pairAt), cell, scratch, flux);
    addLine(-1, flux, gap, line);
    store<f64>(out + 32 * cell, Lanes.dot(flux, flux, line));
    store<f64>(out + 32 * cell, Lanes.dot(gap, gap, line), 8);
    const samples = sampleCount(medium, cell);
    const run = samples == 1 ? medium.points : 1;
    for (let q = 0, at = flux; q < samples; q++, at += 8) {
      if (samples > 1) factorize(medium, cell, q, scratch);
      mapVectors(medium, scratch + ROOT, at, at, run);
      mapVectors(medium, scratch + ROOT, at + line, at + line, run);
    }
    store<f64>(out + 32 * cell, Lanes.dot(flux, flux, line), 16);
    store<f64>(out + 32 * cell, Lanes.dot(gap, gap, line), 24);
  }
}

/** For each simplex, the energy product of one pair's κg − σ with another's (κg + σ)/2. */
export function gapTimesMean(
  first: i32,
  end: i32,
  scratch: usize,
  mediumAt: usize,
  one: usize,
  another: usize,
  out: usize,
): void {
  const medium = changetype<Medium>(mediumAt);
  const line: usize = 8 * medium.dim * medium.padded;
  const x = scratch + FACTORS;
  const y = x + 2 * line;
  for (let cell = first; cell < end; cell++) {
    evaluate(medium, changetype<Pair>(one), cell, scratch, x);
    evaluate(medium, changetype<Pair>(another), cell, scratch, y);
    addLine(-1, x, x + line, line);
    addLine(1, y, y + line, line);
    store<f64>(out + 8 * cell, Lanes.dot(x + line, y + line, line) / 2);
  }
}

/** Sets the pair's flux to the products of κg, as a reference flux, with the flux table's lines. */
export function projectFlux(
  first: i32,
  end: i32,
  scratch: usize,
  mediumAt: usize,
  at: usize,
): void {
  const medium = changetype<Medium>(mediumAt);
  const pair = changetype<Pair>(at);
  const line: usize = 8 * medium.dim * medium.padded;
  const field = scratch + FACTORS;
  const c = scratch + OF_GRADIENT;
  for (let cell = first; cell < end; cell++) {
    const gradient = pair.gradient + 8 * pair.gradientSize * cell;
    combine(pair.gradientTable, pair.gradientSize, line, gradient, field);
    const samples = sampleCount(medium, cell);
    const run = samples == 1 ? medium.points : 1;
    for (let q = 0; q < samples; q++) {
      factorize(medium, cell, q, scratch);
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) store<f64>(scratch + ROOT + 8 * (3 * i + j), entry(c, j, i));
      }
      mapVectors(medium, c, field + 8 * q, field + 8 * q, run);
      mapVectors(medium, scratch + ROOT, field + 8 * q, field + 8 * q, run);
    }
    for (let i = 0; i < pair.fluxSize; i++) {
      const product = Lanes.dot(pair.fluxTable + i * line, field, line);
      store<f64>(pair.flux + 8 * (pair.fluxSize * cell + i), product);
    }
  }
}

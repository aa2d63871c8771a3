import { combine } from './lines';

/** Takes a function's samples on simplices to its moments against orthonormal polynomials χ. */
@unmanaged
export class Projection {
  points: i32;
  polynomials: i32;
  weights: usize;
  /** A padded row for each point, of the χ times its weight, and one for each χ, of its values. */
  tests: usize;
  values: usize;
  /** For each simplex of the mesh: its measure, and room for ∫fχ and for ‖f − Πf‖. */
  measures: usize;
  moments: usize;
  remainders: usize;
}

/** `samples` starts at the simplex `first`. The scratch holds a padded row of each kind. */
export function project(
  first: i32,
  end: i32,
  scratch: usize,
  plan: Projection,
  samples: usize,
): void {
  const points = plan.points;
  const count = plan.polynomials;
  const meanBytes: usize = 8 * ((count + 3) & ~3);
  const projected = scratch + meanBytes;
  for (let cell = first; cell < end; cell++, samples += 8 * points) {
    combine(plan.tests, points, meanBytes, samples, scratch);
    combine(plan.values, count, 8 * ((points + 3) & ~3), scratch, projected);
    let square: f64 = 0;
    for (let q = 0; q < points; q++) {
      const rest = load<f64>(samples + 8 * q) - load<f64>(projected + 8 * q);
      square += load<f64>(plan.weights + 8 * q) * rest * rest;
    }
    const measure = load<f64>(plan.measures + 8 * cell);
    store<f64>(plan.remainders + 8 * cell, sqrt(measure * square));
    for (let j = 0; j < count; j++) {
      store<f64>(plan.moments + 8 * (count * cell + j), measure * load<f64>(scratch + 8 * j));
    }
  }
}

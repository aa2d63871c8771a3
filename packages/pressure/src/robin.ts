import {
  given,
  gradient,
  integral,
  measure,
  minus,
  normal,
  plus,
  squared,
  type Term,
  termsOn,
  times,
  value,
} from '@seqls/assembly';
import type { Space } from '@seqls/spaces';
import type { PressureData } from './functional.ts';

/**
 * Σ w‖(transfer (v − ambient) + κg·n)/t‖² over the Robin faces that transfer anything and have no
 * `trace`. Here t is the face's mean transfer, and w = 1/(1/t + h/κ) is its conductance in series
 * with the cell's. So the term tends to the Dirichlet one as t grows, and to nothing as t falls.
 */
export async function robinTerm(
  space: Space,
  { equation, scales, potential, trace }: PressureData,
): Promise<Term> {
  const { mesh, robin, conductivity } = equation;
  const { onBoundary } = termsOn(mesh);
  const rule = 2 * Math.max(space.basis.degree, potential.basis.degree);
  const traced = new Set(trace?.faces);
  const faces = robin.faces.filter((face) => !traced.has(face));
  if (faces.length === 0) return onBoundary(faces, rule);

  const transfer = given(robin.transfer);
  const [conductances] = await measure(onBoundary(faces, rule, integral(transfer)));
  const weight = (face: number): number => {
    const t = conductances[face] / mesh.faceMeasures[face];
    return 1 / (t + (t * t * scales.faceLength(face)) / scales.lowConductivity(face));
  };
  const misfit = plus(
    times(transfer, minus(value(space), given(robin.ambient))),
    normal(times(given(conductivity), gradient(value(potential)))),
  );
  const transferring = faces.filter((face) => conductances[face] > 0);
  return onBoundary(transferring, rule, squared(misfit, weight));
}

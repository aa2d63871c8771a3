import { excessAt, faceIntegrals, gapTimesMean, gradientOf, normalFluxAt } from '@seqls/elements';
import type { Gap } from '../gap.ts';

/** On each simplex, the product of one pair's gap with another's mean. */
export const productsOf = (own: Gap, adjoint: Gap): Float64Array =>
  gapTimesMean([own.flux, gradientOf(own.pressure)], [adjoint.flux, gradientOf(adjoint.pressure)]);

/** Each simplex's part in the correction that an adjoint pair gives to a functional, with that of its faces. */
export function correctionsOf(
  own: Gap,
  adjoint: Gap,
  products = productsOf(own, adjoint),
): Float64Array {
  const { elements } = own.flux;
  const { mesh, equation, neumannFaces, robinFaces, transfers, contacts } = elements;
  const parts = products.map((product) => -product);
  const add = (faces: Int32Array, of: (sample: number) => number): void =>
    faceIntegrals(elements, faces, of).forEach(
      (part, k) => (parts[mesh.faceCells[2 * faces[k]]] += part),
    );
  for (const [faces, coefficients, x, z] of [
    [robinFaces, transfers, own.robin, adjoint.robin],
    [contacts.faces, contacts.conductances, own.contacts, adjoint.contacts],
  ] as const)
    add(
      faces,
      (i) => (coefficients[i] * (x.drop[i] - x.excess[i]) * (z.excess[i] + z.drop[i])) / 2,
    );
  for (const [faces, rest] of [
    [neumannFaces, own.neumannRest],
    [robinFaces, own.robin.rest],
  ] as const) {
    const z = excessAt(adjoint.pressure, faces, new Float64Array(rest.length));
    add(faces, (i) => rest[i] * z[i]);
  }
  const tau = normalFluxAt(adjoint.flux, equation.dirichlet.faces);
  add(equation.dirichlet.faces, (i) => own.dirichletExcess[i] * tau[i]);
  return parts;
}

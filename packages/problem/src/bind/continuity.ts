import { hasBranches } from '../formula/branches.ts';
import { pointText } from '../mistakes.ts';
import { Batch } from './batch.ts';
import type { Binder, Given } from './binder.ts';
import { constantPiece, pieceOf, uniform } from './field.ts';
import { gradientTerms } from './interior.ts';
import type { Medium } from './medium.ts';

/**
 * A smooth u solves the equation across a jump of κ only if [κ]∇u·n = 0 there. A formula with
 * branches, or a function, is taken to have been made for the interface.
 */
export function warnOfFluxJumps(
  { mesh, warnings }: Binder,
  { conductivity, interfaces }: Medium,
  exact: Given,
): void {
  if (
    typeof exact.formula === 'function' ||
    hasBranches(exact.expression) ||
    !interfaces.includes(1)
  )
    return;
  const { dim, faceCells, faceCentroids, faceNormals, cellCentroids } = mesh;
  const faces = [...interfaces.keys()].filter((face) => interfaces[face]);
  const slopes = uniform(
    dim,
    pieceOf(gradientTerms(exact, dim), constantPiece([0, 0, 0].slice(-dim))),
  );
  const size = conductivity.components;
  const batch = new Batch(
    {
      components: size + dim,
      evaluate(at, out) {
        conductivity.evaluate(at, out);
        slopes.evaluate(at, out.slice(size));
      },
    },
    dim,
  );

  function normalFlux(face: number, index: number): number {
    let flux = 0;
    for (let i = 0; i < dim; i++) {
      for (let j = 0; j < dim; j++) {
        const kappa =
          size > 1 ? batch.values[i * dim + j][index] : i === j ? batch.values[0][index] : 0;
        flux += faceNormals[face * dim + i] * kappa * batch.values[size + j][index];
      }
    }
    return flux;
  }

  // The flux at the two cells' centroids sets the scale, because on the face it may be 0.
  let [worst, largestJump, scale] = [0, 0, 0];
  batch.sweep(
    faces.length,
    4,
    (item) => {
      for (const cell of faceCells.subarray(2 * faces[item], 2 * faces[item] + 2)) {
        batch.add(cell, faceCentroids, faces[item]);
        batch.add(cell, cellCentroids, cell);
      }
    },
    (item, i) => {
      const jump = Math.abs(normalFlux(faces[item], i) - normalFlux(faces[item], i + 2));
      if (jump > largestJump) [worst, largestJump] = [faces[item], jump];
      for (let axis = 0; axis < dim; axis++) {
        for (const k of [i + 1, i + 3])
          scale = Math.max(scale, Math.abs(batch.values[0][k] * batch.values[size + axis][k]));
      }
    },
  );
  if (largestJump <= 1e-6 * scale) return;
  warnings.push(
    `exact: the normal flux of ${exact.label} jumps where the conductivity does, as at ${pointText(faceCentroids.subarray(worst * dim, (worst + 1) * dim))}. ` +
      'It is not the solution of this problem, so the errors will not fall to 0.',
  );
}

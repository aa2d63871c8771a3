import { locator, type Mesh } from '@seqls/mesh';
import type { Equation, Points } from '../equation.ts';
import { quoted } from '../mistakes.ts';
import { Batch, columns } from './batch.ts';
import type { Binder } from './binder.ts';
import type { Piece } from './field.ts';

/** A value below this share of that at the cell's centroid is 0, but for rounding. */
const ROUNDING = 1e-10;
/** A point is on the boundary if this share of a step away from its cell's centroid leaves the mesh. */
const STEP = 1e-4;

/** Whether a scalar κ, which is `value` at a point, is 0 there and the point is on the boundary. */
export function vanishesOnBoundary(
  mesh: Mesh,
  kappa: Piece,
  at: Points,
  index: number,
  value: number,
): boolean {
  const cell = at.cells[index];
  const centre = Array.from(mesh.cellCentroids.subarray(cell * mesh.dim, (cell + 1) * mesh.dim));
  const central = columns(mesh.dim ** 2, 1);
  const coordinates = centre.map((x) => Float64Array.of(x));
  kappa.evaluate({ count: 1, coordinates, cells: Int32Array.of(cell) }, 0, 1, central);
  if (!(Math.abs(value) < ROUNDING * central[0][0])) return false;
  const beyond = centre.map((x, axis) => x + (1 + STEP) * (at.coordinates[axis][index] - x));
  return locator(mesh).locate(beyond) < 0;
}

/** Where κ falls to 0 as fast as the distance, no flow of finite energy reaches the boundary. */
export function warnOfInsulatedValues({ mesh, warnings }: Binder, equation: Equation): void {
  const { conductivity, cellwiseConstant, dirichlet, conditions, conditionNames } = equation;
  if (cellwiseConstant) return;
  const batch = new Batch(conductivity, mesh.dim);
  const names = new Set<string>();
  const { faces } = dirichlet;
  batch.sweep(
    faces.length,
    1,
    (i) => batch.add(mesh.faceCells[2 * faces[i]], mesh.faceCentroids, faces[i]),
    (i, index) => batch.values[0][index] > 0 || names.add(conditionNames[conditions[faces[i]]]),
  );
  for (const name of names) {
    warnings.push(
      `The conductivity is 0 on the boundary ${quoted(name)}, where u is given. The result may depend on the mesh, as the value loses its hold under refinement.`,
    );
  }
}

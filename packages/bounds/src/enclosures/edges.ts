import type { Elements } from '@seqls/elements';
import { determinant, type Mesh } from '@seqls/mesh';
import { isNearAxis, radiiOf } from './axis.ts';
import { enclosedOf } from './enclosed.ts';

/** A simplex counts as stretched if, as κ sees it, it is this many times as long as it is high. */
const STRETCHED = 8;

/**
 * Tells the stretched simplices whose edges `edgeLength` measures as their diameters are measured, so
 * that one spread serves both. A curved map, or the radius near the axis or with a varying κ, spoils that.
 */
export function stretchedIn(elements: Elements): (cell: number) => boolean {
  const { mesh, diameters, stiffnesses } = elements;
  const { bending, isRevolved, conductivity } = enclosedOf(elements.equation);
  return (cell) => {
    let most = 0;
    for (let a = 0; a <= mesh.dim; a++)
      most = Math.max(most, stiffnesses[(mesh.dim + 1) * cell + a]);
    if (most * diameters[cell] ** 2 <= STRETCHED ** 2 * mesh.cellMeasures[cell]) return false;
    if (isRevolved && (conductivity?.[cell] ?? isNearAxis(radiiOf(elements, cell)))) return false;
    return !bending?.bendOf(cell);
  };
}

export const cornersOf = ({ dim, cellVertices }: Mesh, cell: number): Int32Array =>
  cellVertices.indices.subarray((dim + 1) * cell, (dim + 1) * (cell + 1));

export const facesOf = ({ dim, cellFaces }: Mesh, cell: number): Int32Array =>
  cellFaces.indices.subarray((dim + 1) * cell, (dim + 1) * (cell + 1));

/** The vertex of a simplex that is not on one of its faces. */
export function cornerOpposite(mesh: Mesh, cell: number, face: number): number {
  const { dim, cellVertices, faceVertices } = mesh;
  let rest = 0;
  for (let a = 0; a <= dim; a++) rest += cellVertices.indices[(dim + 1) * cell + a];
  for (let a = 0; a < dim; a++) rest -= faceVertices.indices[dim * face + a];
  return rest;
}

/** The length of a simplex's edge in the metric κ⁻¹, at the sample where that is greatest. */
export function edgeLength({ mesh, medium }: Elements, cell: number, v: number, w: number): number {
  const { dim, vertices } = mesh;
  const { starts, samples, components } = medium;
  const edge: number[] = [];
  for (let c = 0; c < dim; c++) edge.push(vertices[dim * v + c] - vertices[dim * w + c]);
  const plain = edge.reduce((sum, own) => sum + own * own, 0);
  let square = 0;
  for (let i = starts[cell]; i < starts[cell + 1]; i++) {
    const own =
      components === 1
        ? plain / samples[i]
        : inverseForm(samples.subarray(components * i, components * (i + 1)), edge);
    square = Math.max(square, own);
  }
  return Math.sqrt(square);
}

/** e·κ⁻¹e, from the adjugate of κ. */
function inverseForm(k: Float64Array, [x, y, z]: readonly number[]): number {
  if (k.length === 4) return (k[3] * x * x - 2 * k[1] * x * y + k[0] * y * y) / determinant(2, k);
  const squares =
    (k[4] * k[8] - k[5] ** 2) * x * x +
    (k[0] * k[8] - k[2] ** 2) * y * y +
    (k[0] * k[4] - k[1] ** 2) * z * z;
  const products =
    (k[2] * k[5] - k[1] * k[8]) * x * y +
    (k[1] * k[5] - k[2] * k[4]) * x * z +
    (k[1] * k[2] - k[0] * k[5]) * y * z;
  return (squares + 2 * products) / determinant(3, k);
}

import { DisjointSets } from '@seqls/mesh';
import type { Elements } from '../elements.ts';
import { entryOf } from '../reference/dense.ts';
import { remembered } from '../reference/remembered.ts';
import type { SkeletonMatrix } from './matrix.ts';
import type { Skeleton } from './skeleton.ts';

/** Sweeps smooth well enough on a simplex whose length, as κ sees it, is at most so many heights. */
const MOST_STRETCH = 8;

/** A face is broad if the height above it is at most so many times the least. */
const BROAD = 4;

/** Where the broad faces are more than this share, the others add little to a factor, and save steps. */
const MOSTLY = 3 / 4;

/** Visits each stretched simplex, with a bit for each of its broad faces. */
function forEachStretched(
  { mesh, diameters, stiffnesses }: Elements,
  visit: (cell: number, broad: number) => void,
): void {
  for (let cell = 0, at = 0; cell < mesh.cellCount; cell++, at += mesh.dim + 1) {
    let most = 0;
    for (let a = 0; a <= mesh.dim; a++) most = Math.max(most, stiffnesses[at + a]);
    // A face's stiffness is |K| over the square of the height above it.
    if (most * diameters[cell] ** 2 <= MOST_STRETCH ** 2 * mesh.cellMeasures[cell]) continue;
    let broad = 0;
    for (let a = 0; a <= mesh.dim; a++)
      if (BROAD ** 2 * stiffnesses[at + a] > most) broad |= 1 << a;
    visit(cell, broad);
  }
}

/**
 * The block rows that stretched simplices couple strongly, ascending. Of faces those are the broad
 * ones, which form chains across a thin layer, so that their factor has no fill.
 */
export function stretchedRows(
  { elements, cellNodes, width, continuous }: Skeleton,
  { matrix, rows }: SkeletonMatrix,
): Int32Array {
  const [all, stiff] = [0, 1].map(() => new Uint8Array(matrix.blockRows));
  forEachStretched(elements, (cell, broad) => {
    for (let k = 0; k < width; k++) {
      const row = rows[cellNodes[width * cell + k]];
      if (row >= 0) all[row] = 1;
      if (row >= 0 && (continuous || broad & (1 << k))) stiff[row] = 1;
    }
  });
  const [many, few] = [all, stiff].map(placesOfOnes);
  return few.length > MOSTLY * many.length ? many : few;
}

/** So many times as much does an iteration cost whose every step solves exactly for most of the unknowns, twice. */
const DEARER = 8;

/** The cost of an iterative solve, in those of a mesh that is not stretched. */
export const costOfIterating = (skeleton: Skeleton, system: SkeletonMatrix): number =>
  skeleton.continuous && stretchedRows(skeleton, system).length > MOSTLY * system.matrix.blockRows
    ? DEARER
    : 1;

/**
 * For each block row of continuous functions, its line. Nodes of a stretched simplex share one if they
 * differ only in their distances from its broad faces.
 */
export function linesOf(
  { elements, cellNodes, width, linearFunctions: hats }: Skeleton,
  { matrix, rows }: SkeletonMatrix,
): Int32Array {
  const firstsOf = remembered((broad: number) => {
    const keys = Array.from({ length: width }, (_, k) =>
      Array.from({ length: hats.rows }, (_, a) =>
        broad & (1 << a) ? 0 : entryOf(hats, a, k),
      ).join(),
    );
    return keys.map((key) => keys.indexOf(key));
  });
  const lines = new DisjointSets(matrix.blockRows);
  const found = new Int32Array(width);
  forEachStretched(elements, (cell, broad) => {
    found.fill(-1);
    firstsOf(broad).forEach((first, k) => {
      const row = rows[cellNodes[width * cell + k]];
      if (row < 0) return;
      if (found[first] >= 0) lines.join(found[first], row);
      found[first] = row;
    });
  });
  return new Int32Array(matrix.blockRows).map((_, row) => lines.find(row));
}

export function placesOfOnes(flags: Uint8Array): Int32Array {
  const found: number[] = [];
  for (let i = flags.indexOf(1); i >= 0; i = flags.indexOf(1, i + 1)) found.push(i);
  return Int32Array.from(found);
}

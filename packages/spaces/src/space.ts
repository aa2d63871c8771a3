import type { SparseMatrix } from 'csparse-ts';
import type { Arena } from 'csparse-ts/runtime';
import type { Lists, Mesh } from '@seqls/mesh';
import type { Basis } from './basis.ts';
import type { Frames } from './frames.ts';

/** A polynomial basis placed on every cell of a mesh. */
export interface CellBases {
  readonly mesh: Mesh;
  readonly basis: Basis;
  readonly frames: Frames;
}

/**
 * A finite-element space: a basis on each cell, and one small matrix for each cell that takes some
 * of the global unknowns to that cell's coefficients. Unknowns come in nodes of `blockSize`.
 */
export interface Space extends CellBases {
  /** A word for reports, such as `lagrange`. */
  readonly name: string;
  readonly nodeCount: number;
  readonly blockSize: number;
  /** The distinct nodes that each cell depends on. */
  readonly cellNodes: Lists;
  /** Whether every function is continuous, so that jumps need no penalty. */
  readonly continuous: boolean;
  /** Writes the cell's matrix by rows: a row for each coefficient, a column for each unknown. */
  cellMatrix(cell: number, out: Float64Array): void;

  /** Set when all cells have the same matrix. */
  readonly uniform?: boolean;
  /**
   * A faster way than `cellMatrix`: gives the addresses of these cells' matrices in kernel memory,
   * taking any room that it needs from `scratch`.
   */
  placeMatrices?(cells: Int32Array, addresses: Int32Array, scratch: Arena): void;
  /**
   * A low-order subspace for the iterative solver, with a column for each of its functions. The
   * columns should sum to the constant 1. Without it, one is found from the cells' matrices.
   */
  coarsening?(): SparseMatrix;
  /** Unknowns that only pad a node, and that no cell depends on. */
  readonly idleUnknowns?: readonly number[];
  /** What the user should know, such as a degree that had to be lowered. */
  readonly warnings?: readonly string[];
  /** Frees any kernel memory that the space holds. */
  dispose?(): void;
}

/** Gives a cell's unknowns and its matrix, which lasts until the next call. */
export function cellMatrixReader(
  space: Space,
): (cell: number) => { unknowns: number[]; matrix: Float64Array } {
  const { basis, blockSize } = space;
  const { offsets, indices } = space.cellNodes;
  let matrix = new Float64Array(0);
  return (cell) => {
    const unknowns = [];
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
      for (let j = 0; j < blockSize; j++) unknowns.push(blockSize * indices[k] + j);
    }
    const length = basis.size * unknowns.length;
    matrix = matrix.length === length ? matrix.fill(0) : new Float64Array(length);
    space.cellMatrix(space.uniform ? 0 : cell, matrix);
    return { unknowns, matrix };
  };
}

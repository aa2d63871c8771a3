import type { BlockMatrix, Preconditioner, SparseMatrix } from 'csparse-ts';
import { assemble, changeDiagonal, overMultigrid, type System } from '@seqls/assembly';
import { irrotationalBasis, type Space } from '@seqls/spaces';
import type { Discretization } from './functional/discretization.ts';
import { fluxFunctional } from './functional/functional.ts';

/** A diagonal entry that leaves its unknown out of the coarse level. */
const UNMOVED = 1e100;

/**
 * The same functional on piecewise constants is a vector graph Laplacian, which suits multigrid.
 * It serves as the coarse level of the flux's matrix. In the patch space its unknowns are the samples
 * themselves, and the full space's `coarsening` says where they lie.
 */
export async function lowOrderOf(
  { space, rows }: System,
  discretization: Discretization,
): Promise<{ matrix: BlockMatrix; prolongation?: SparseMatrix }> {
  const constants = piecewiseConstants(space);
  // A constant has no divergence, unless the conductivity varies within the cell.
  const functional = fluxFunctional(constants, discretization).filter(
    (term) => term.on !== 'cells' || !discretization.equation.cellwiseConstant,
  );
  const { matrix } = await assemble(constants, functional, { rows });
  const byNode = space.coarsening?.();
  return { matrix, prolongation: byNode && inSystemOrder(byNode, space, rows) };
}

export async function fluxPreconditioner(
  system: System,
  discretization: Discretization,
  shift?: Float64Array,
): Promise<Preconditioner> {
  const { matrix, prolongation } = await lowOrderOf(system, discretization);
  // The further nodes of free cells are left to the sweeps.
  changeDiagonal(matrix, (entry, row) =>
    entry > 0 || shift?.[row] ? entry + (shift?.[row] ?? 0) : UNMOVED,
  );
  return overMultigrid(system.matrix, matrix, prolongation);
}

/** A prolongation from d unknowns on each cell, each of which has d entries, by the system's rows. */
function inSystemOrder(
  byNode: SparseMatrix,
  { mesh: { dim }, blockSize }: Space,
  rows: Int32Array,
): SparseMatrix {
  const [rowIndices, values] = [byNode.rowIndices.slice(), byNode.values.slice()];
  const each = dim * dim;
  rows.forEach((row, cell) => {
    for (let k = 0; k < each; k++) {
      rowIndices[each * row + k] = byNode.rowIndices[each * cell + k] + blockSize * (row - cell);
      values[each * row + k] = byNode.values[each * cell + k];
    }
  });
  return { ...byNode, rowIndices, values };
}

function piecewiseConstants({ mesh, nodeCount }: Space): Space {
  const { dim, cellCount } = mesh;
  const identity = new Float64Array(dim * dim).map((_, i) => (i % (dim + 1) ? 0 : 1));
  const frames = new Float64Array(cellCount * dim * dim);
  for (let at = 0; at < frames.length; at += dim * dim) {
    for (let a = 0; a < dim; a++) frames[at + a * (dim + 1)] = 1;
  }
  const counting = new Int32Array(cellCount + 1);
  for (let i = 0; i <= cellCount; i++) counting[i] = i;
  return {
    name: 'constant',
    mesh,
    basis: irrotationalBasis(dim, 0),
    frames,
    nodeCount,
    blockSize: dim,
    cellNodes: { offsets: counting, indices: counting.subarray(0, cellCount) },
    continuous: false,
    uniform: true,
    cellMatrix: (_, out) => out.set(identity),
  };
}

import type { Preconditioner } from 'csparse-ts';
import { assemble, changeDiagonal, overMultigrid, type System } from '@seqls/assembly';
import { irrotationalBasis, type Space } from '@seqls/spaces';
import type { Discretization } from './functional/discretization.ts';
import { fluxFunctional } from './functional/functional.ts';

/** A diagonal entry that leaves its unknown out of the coarse level. */
const UNMOVED = 1e100;

/**
 * The same functional on piecewise constants is a vector graph Laplacian, which suits multigrid.
 * Its unknowns are the samples themselves, so it serves as the coarse level of the flux's matrix.
 */
export async function fluxPreconditioner(
  { space, matrix, rows }: System,
  discretization: Discretization,
  shift?: Float64Array,
): Promise<Preconditioner> {
  const constants = piecewiseConstants(space);
  // A constant has no divergence, unless the conductivity varies within the cell.
  const functional = fluxFunctional(constants, discretization).filter(
    (term) => term.on !== 'cells' || !discretization.equation.cellwiseConstant,
  );
  const low = (await assemble(constants, functional, { rows })).matrix;
  // The further nodes of free cells are left to the sweeps.
  changeDiagonal(low, (entry, row) =>
    entry > 0 || shift?.[row] ? entry + (shift?.[row] ?? 0) : UNMOVED,
  );
  return overMultigrid(matrix, low);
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

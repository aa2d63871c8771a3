import type { Preconditioner } from 'csparse-ts';
import {
  assemble,
  changeDiagonal,
  type Functional,
  overMultigrid,
  type System,
} from '@seqls/assembly';
import { irrotationalBasis, type Space } from '@seqls/spaces';

/**
 * The same functional on piecewise constants is a vector graph Laplacian, which suits multigrid.
 * Its unknowns are the samples themselves, so it serves as the coarse level of the flux's matrix.
 */
export async function fluxPreconditioner(
  { space, matrix, rows }: System,
  functionalOn: (space: Space) => Functional,
  shift?: Float64Array,
): Promise<Preconditioner> {
  const constants = piecewiseConstants(space);
  const low = (await assemble(constants, functionalOn(constants), { rows })).matrix;
  // The further nodes of free cells are left to the sweeps.
  changeDiagonal(low, (entry, row) =>
    entry > 0 || shift?.[row] ? entry + (shift?.[row] ?? 0) : 1e100,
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

import { InputError, type Mesh } from '@seqls/mesh';
import { patchSpace, type Scheme } from '@seqls/reconstruction';
import { discontinuousSpace, lagrangeSpace, type Space } from '@seqls/spaces';

/** What a pressure space may want to know beside its mesh and degree. */
export interface SpaceContext {
  readonly scheme: Scheme;
  /** For each face, 1 where the conductivity jumps, so that u has a kink. */
  readonly interfaces: Uint8Array;
}

/** Makes a space of scalar functions. The built-in ones have no other way in than a user's own. */
export type PressureSpace = (
  mesh: Mesh,
  degree: number,
  context: SpaceContext,
) => Space | Promise<Space>;

/** The built-in spaces by name. */
export const pressureSpaces = {
  auto: (mesh, degree) => (mesh.simplicial ? lagrangeSpace : discontinuousSpace)(mesh, degree),
  lagrange: (mesh, degree) => lagrangeSpace(mesh, degree),
  discontinuous: (mesh, degree) => discontinuousSpace(mesh, degree),
  patch: (mesh, degree, { scheme, interfaces }) =>
    patchSpace(mesh, { kind: 'scalar', degree, scheme, barriers: interfaces }),
} as const satisfies Record<string, PressureSpace>;

/** Kernels trust a space's arrays, so a malformed one must be stopped here. */
export function checkShape(space: Space, mesh: Mesh): void {
  const fault = faultOf(space, mesh);
  if (fault) throw new InputError(`The pressure space is malformed: ${fault}.`);
}

function faultOf(space: Space, mesh: Mesh): string | undefined {
  if (typeof space?.cellMatrix !== 'function' || !space.basis?.recurrence || !space.cellNodes) {
    return 'it needs `basis`, `frames`, `cellNodes` and `cellMatrix`, as `nodalSpace` gives them';
  }
  const { basis, frames, cellNodes, nodeCount, blockSize } = space;
  const { offsets, indices } = cellNodes;
  if (space.mesh !== mesh) return 'it lies on another mesh than the one it was given';
  if (basis.dim !== mesh.dim || basis.first !== 0 || basis.polynomials !== 1) {
    return `its basis must be scalarBasis(${mesh.dim}, degree)`;
  }
  if (!(frames instanceof Float64Array) || frames.length !== mesh.cellCount * mesh.dim ** 2) {
    return '`frames` must be a Float64Array with a matrix for each cell';
  }
  if (![nodeCount, blockSize].every((count) => Number.isInteger(count) && count > 0)) {
    return '`nodeCount` and `blockSize` must be positive integers';
  }
  if (!(offsets instanceof Int32Array && indices instanceof Int32Array)) {
    return '`cellNodes` must hold two Int32Arrays, `offsets` and `indices`';
  }
  if (
    offsets.length !== mesh.cellCount + 1 ||
    offsets[0] !== 0 ||
    offsets.at(-1) !== indices.length
  ) {
    return '`cellNodes.offsets` must run from 0 to the length of `indices`, with one step for each cell';
  }
  const lastCell = new Int32Array(nodeCount).fill(-1);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const count = offsets[cell + 1] - offsets[cell];
    if (count < 1) return `cell ${cell} has no node`;
    if (space.uniform && count !== offsets[1])
      return 'a uniform space needs as many nodes on every cell';
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
      const node = indices[k];
      if (node < 0 || node >= nodeCount) return `cell ${cell} names node ${node} of ${nodeCount}`;
      if (lastCell[node] === cell) return `cell ${cell} names node ${node} twice`;
      lastCell[node] = cell;
    }
  }
  const unused = lastCell.indexOf(-1);
  return unused < 0 ? undefined : `node ${unused} belongs to no cell`;
}

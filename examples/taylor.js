import { isotropicFrames, scalarBasis } from '@seqls/spaces';

/**
 * Any polynomial on each cell, by its Taylor coefficients at the centroid. Each cell is one node.
 *
 * @type {import('@seqls/pressure').PressureSpace}
 */
export default function taylor(mesh, degree) {
  const basis = scalarBasis(mesh.dim, degree);
  const counting = (length) => Int32Array.from({ length }, (_, i) => i);
  return {
    name: 'taylor',
    mesh,
    basis,
    frames: isotropicFrames(mesh),
    nodeCount: mesh.cellCount,
    blockSize: basis.size,
    cellNodes: { offsets: counting(mesh.cellCount + 1), indices: counting(mesh.cellCount) },
    continuous: false,
    cellMatrix(cell, out) {
      out.fill(0);
      for (let i = 0; i < basis.size; i++) out[i * basis.size + i] = 1;
    },
  };
}

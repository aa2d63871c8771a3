import type { Mesh } from '@seqls/mesh';
import { scalarBasis } from './basis.ts';
import { fittedFrames } from './frames.ts';
import type { Space } from './space.ts';

/**
 * Any polynomial of the degree on each cell, with no tie between cells. The unknowns are the
 * coefficients themselves. With `polynomials`, a function has that many components.
 */
export function discontinuousSpace(mesh: Mesh, degree: number, { polynomials = 1 } = {}): Space {
  const { cellCount } = mesh;
  const basis = scalarBasis(mesh.dim, degree, polynomials);
  const counting = new Int32Array(cellCount + 1).map((_, i) => i);
  return {
    name: 'discontinuous',
    mesh,
    basis,
    frames: fittedFrames(mesh),
    nodeCount: cellCount,
    blockSize: basis.size,
    cellNodes: { offsets: counting, indices: counting.subarray(0, cellCount) },
    continuous: false,
    uniform: true,
    cellMatrix(_, out) {
      out.fill(0);
      for (let i = 0; i < basis.size; i++) out[i * basis.size + i] = 1;
    },
    coarsening() {
      const columns = cellCount * polynomials;
      return {
        rows: cellCount * basis.size,
        columns,
        columnStart: new Int32Array(columns + 1).map((_, j) => j),
        rowIndices: new Int32Array(columns).map((_, j) => (j * basis.size) / polynomials),
        values: new Float64Array(columns).fill(1),
      };
    },
  };
}

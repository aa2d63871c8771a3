import {
  fromTriplets,
  galerkinProduct,
  multigrid,
  type Preconditioner,
  type SparseMatrix,
} from 'csparse-ts';
import { overMultigrid } from '@seqls/assembly';
import { latticeNodes } from '@seqls/spaces';
import { entryOf } from '../reference/dense.ts';
import type { Levels } from './levels.ts';
import type { SkeletonMatrix } from './matrix.ts';
import type { Skeleton } from './skeleton.ts';
import { aroundStretchedCells } from './stretched.ts';

/** Gauss-Seidel sweeps around multigrid on the continuous linear functions, and the levels. */
export function skeletonPreconditioner(
  skeleton: Skeleton,
  levels: Levels,
  system: SkeletonMatrix,
): Preconditioner {
  const { matrix } = system;
  return aroundStretchedCells(skeleton, system, () => {
    const prolongation = linearFunctions(skeleton, levels, system);
    if ([0, prolongation.rows].includes(prolongation.columns)) return multigrid(matrix);
    return overMultigrid(matrix, galerkinProduct(matrix, prolongation), prolongation);
  });
}

function linearFunctions(
  { elements, nodeCount, blockSize: b, cellNodes, width, linearFunctions: hats }: Skeleton,
  { held }: Levels,
  { matrix, rows }: SkeletonMatrix,
): SparseMatrix {
  const { mesh, equation, corners, sides } = elements;
  const n = mesh.dim + 1;
  const vertices = latticeNodes(mesh.dim, 1, corners, mesh.faceCells);
  const grounded = new Uint8Array(vertices.nodeCount);
  for (const face of equation.dirichlet.faces) {
    const place = sides[2 * face];
    const first = place - (place % n);
    for (let k = first; k < first + n; k++) if (k !== place) grounded[vertices.indices[k]] = 1;
  }

  const [rowIndices, columnIndices, values]: number[][] = [[], [], []];
  const columnOf = new Int32Array(vertices.nodeCount).fill(-1);
  const seen = new Uint8Array(nodeCount);
  let columns = 0;
  function add(row: number, column: number, value: number): void {
    rowIndices.push(row);
    columnIndices.push(column);
    values.push(value);
  }
  cellNodes.forEach((node, k) => {
    if (seen[node] || rows[node] < 0) return;
    seen[node] = 1;
    for (let a = 0; a < n; a++) {
      const vertex = vertices.indices[n * Math.floor(k / width) + a];
      for (let c = held[node]; c < b && !grounded[vertex]; c++) {
        const value = entryOf(hats, a, b * (k % width) + c);
        if (value === 0) continue;
        if (columnOf[vertex] < 0) columnOf[vertex] = columns++;
        add(b * rows[node] + c, columnOf[vertex], value);
      }
    }
  });
  for (const row of rows.subarray(nodeCount)) if (row >= 0) add(b * row, columns++, 1);
  return fromTriplets({ rows: b * matrix.blockRows, columns, rowIndices, columnIndices, values });
}

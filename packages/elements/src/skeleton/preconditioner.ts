import {
  fromTriplets,
  galerkinProduct,
  multigrid,
  type Preconditioner,
  type SparseMatrix,
} from 'csparse-ts';
import { overMultigrid } from '@seqls/assembly';
import { lagrangeNodes, nodesOnFaces } from '../data/dirichlet.ts';
import type { Elements } from '../elements.ts';
import { entryOf } from '../reference/dense.ts';
import type { Levels } from './levels.ts';
import { freeUnknowns, type SkeletonMatrix } from './matrix.ts';
import type { Skeleton } from './skeleton.ts';
import { aroundStretchedCells } from './stretched.ts';
import { tiesOf } from './ties.ts';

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

/** For each corner of each simplex, its vertex as the conditions join them, or −1 on a Dirichlet face. */
function freeVertices(elements: Elements): Int32Array {
  const nodes = lagrangeNodes(elements, 1);
  const nodesOn = (faces: Int32Array): Int32Array => nodesOnFaces(elements, nodes, faces);
  const given = new Uint8Array(nodes.nodeCount);
  for (const node of nodesOn(elements.equation.dirichlet.faces)) given[node] = 1;
  const ties = tiesOf(elements.equation, given, nodesOn);
  return nodes.indices.map((own) => {
    const node = ties?.representatives[own] ?? own;
    return given[node] ? -1 : node;
  });
}

function linearFunctions(
  skeleton: Skeleton,
  levels: Levels,
  { matrix, rows }: SkeletonMatrix,
): SparseMatrix {
  const { elements, nodeCount, blockSize: b, cellNodes, width, linearFunctions: hats } = skeleton;
  const n = elements.mesh.dim + 1;
  const vertices = freeVertices(elements);
  const free = freeUnknowns(skeleton, levels);

  const [rowIndices, columnIndices, values]: number[][] = [[], [], []];
  const columnOf = new Int32Array(vertices.length).fill(-1);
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
    const [from, to] = free(node);
    for (let a = 0; a < n; a++) {
      const vertex = vertices[n * Math.floor(k / width) + a];
      for (let c = from; c < to && vertex >= 0; c++) {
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

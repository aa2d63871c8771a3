import {
  fromTriplets,
  galerkinProduct,
  multigrid,
  type Preconditioner,
  type SparseMatrix,
} from 'csparse-ts';
import { overMultigrid } from '@seqls/assembly';
import { lagrangeNodes, nodesOnFaces } from '../data/dirichlet.ts';
import { entryOf } from '../reference/dense.ts';
import type { Levels } from './levels.ts';
import { freeUnknowns, type SkeletonMatrix } from './matrix.ts';
import { splitAtPeaks, strengthsOf } from './peaks.ts';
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
    const { prolongation } = linearFunctions(skeleton, levels, system);
    if ([0, prolongation.rows].includes(prolongation.columns)) return multigrid(matrix);
    return overMultigrid(matrix, galerkinProduct(matrix, prolongation), prolongation);
  });
}

/** For each corner of each simplex, its coarse function, or −1 where Dirichlet data gives its value. */
function freeVertices(skeleton: Skeleton, strengths: Float64Array): Int32Array {
  const { elements, continuous } = skeleton;
  const nodes = lagrangeNodes(elements, 1);
  const nodesOn = (faces: Int32Array): Int32Array => nodesOnFaces(elements, nodes, faces);
  const given = new Uint8Array(nodes.nodeCount);
  for (const node of nodesOn(elements.equation.dirichlet.faces)) given[node] = 1;
  const ties = tiesOf(elements.equation, given, nodesOn);
  const joined = nodes.indices.map((own) => ties?.representatives[own] ?? own);
  const vertices = continuous ? joined : splitAtPeaks(skeleton, joined, strengths);
  return vertices.map((vertex) => (vertex < given.length && given[vertex] ? -1 : vertex));
}

/** For each node, its place in the list of the simplex round it with the largest κ. */
function strongestPlaces(
  { nodeCount, cellNodes, width }: Skeleton,
  strengths: Float64Array,
): Int32Array {
  const places = new Int32Array(nodeCount).fill(-1);
  const strengthAt = (place: number): number => strengths[Math.floor(place / width)];
  cellNodes.forEach((node, place) => {
    if (places[node] < 0 || strengthAt(place) > strengthAt(places[node])) places[node] = place;
  });
  return places;
}

/** The coarse space, with the column of each corner of each simplex, or −1. */
export function linearFunctions(
  skeleton: Skeleton,
  levels: Levels,
  { matrix, rows }: SkeletonMatrix,
): { prolongation: SparseMatrix; cornerColumns(): Int32Array } {
  const { elements, nodeCount, blockSize: b, cellNodes, width, linearFunctions: hats } = skeleton;
  const n = elements.mesh.dim + 1;
  const strengths = strengthsOf(elements.medium);
  const vertices = freeVertices(skeleton, strengths);
  const places = strongestPlaces(skeleton, strengths);
  const free = freeUnknowns(skeleton, levels);

  const [rowIndices, columnIndices, values]: number[][] = [[], [], []];
  const columnOf = new Int32Array(2 * vertices.length).fill(-1);
  let columns = 0;
  function add(row: number, column: number, value: number): void {
    rowIndices.push(row);
    columnIndices.push(column);
    values.push(value);
  }
  cellNodes.forEach((node, k) => {
    if (places[node] !== k || rows[node] < 0) return;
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
  return {
    prolongation: fromTriplets({
      rows: b * matrix.blockRows,
      columns,
      rowIndices,
      columnIndices,
      values,
    }),
    cornerColumns: () => vertices.map((vertex) => (vertex < 0 ? -1 : columnOf[vertex])),
  };
}

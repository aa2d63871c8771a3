import { fromTriplets, type SparseMatrix } from 'csparse-ts';
import { InputError, type Mesh } from '@seqls/mesh';
import { scalarBasis } from './basis.ts';
import { referenceFrames } from './frames.ts';
import type { Space } from './space.ts';
import { inverseVandermonde } from './vandermonde.ts';

/** Continuous polynomials on triangles or tetrahedra, by their values at evenly spaced nodes. */
export function lagrangeSpace(mesh: Mesh, degree: number): Space {
  const { dim, cellCount } = mesh;
  if (!mesh.simplicial) {
    throw new InputError(
      'The Lagrange space needs a mesh of triangles or tetrahedra. ' +
        'For other cells use the pressure "auto", "discontinuous" or "patch".',
    );
  }
  const basis = scalarBasis(dim, degree);
  const points = lattice(dim, degree);
  const matrix = new Float64Array(basis.size ** 2);
  const xis = points.map((point) => point.slice(1).map((n) => n / degree - 1 / (dim + 1)));
  inverseVandermonde(basis, xis, matrix);
  const { nodeCount, indices } = sharedNodes(mesh, points);
  return {
    name: 'lagrange',
    mesh,
    basis,
    frames: referenceFrames(mesh),
    nodeCount,
    blockSize: 1,
    cellNodes: { offsets: new Int32Array(cellCount + 1).map((_, i) => i * basis.size), indices },
    continuous: true,
    uniform: true,
    cellMatrix: (_, out) => out.set(matrix),
    coarsening: degree > 1 ? () => linearFunctions(points, nodeCount, indices) : undefined,
  };
}

/** The evenly spaced points of a simplex, as `dim + 1` whole numbers that sum to `steps`. */
export function lattice(dim: number, steps: number): number[][] {
  if (dim === 0) return [[steps]];
  return Array.from({ length: steps + 1 }, (_, last) =>
    lattice(dim - 1, steps - last).map((rest) => [...rest, last]),
  ).flat();
}

/**
 * Numbers the lattice points of all cells, joining those that meet across a face. Cells that touch
 * only at a corner therefore share nothing, as nothing can flow between them.
 */
function sharedNodes(mesh: Mesh, points: number[][]): { nodeCount: number; indices: Int32Array } {
  const { faceCells } = mesh;
  const corners = mesh.dim + 1;
  const vertices = mesh.cellVertices.indices;
  // A union-find forest in which every link points to a smaller index.
  const links = new Int32Array(mesh.cellCount * points.length);
  for (let i = 0; i < links.length; i++) links[i] = i;
  function rootOf(start: number): number {
    let i = start;
    while (links[i] !== i) i = links[i] = links[links[i]];
    return i;
  }

  const matches: (Int32Array | undefined)[] = Array(5 ** corners).fill(undefined);
  const places = new Int32Array(corners);
  for (let face = 0; face < mesh.faceCount; face++) {
    const first = faceCells[2 * face];
    const second = faceCells[2 * face + 1];
    if (second < 0) continue;
    let key = 0;
    for (let a = 0; a < corners; a++) {
      let b = corners - 1;
      while (b >= 0 && vertices[second * corners + b] !== vertices[first * corners + a]) b--;
      places[a] = b;
      key = 5 * key + b + 1;
    }
    const pairs = (matches[key] ??= matchingPoints(points, places));
    for (let k = 0; k < pairs.length; k += 2) {
      const i = rootOf(first * points.length + pairs[k]);
      const j = rootOf(second * points.length + pairs[k + 1]);
      links[Math.max(i, j)] = Math.min(i, j);
    }
  }

  let nodeCount = 0;
  for (let i = 0; i < links.length; i++) links[i] = links[i] === i ? nodeCount++ : links[links[i]];
  return { nodeCount, indices: links };
}

/** Pairs of equal points of two cells, where corner a of one is corner `places[a]` of the other. */
function matchingPoints(points: number[][], places: Int32Array): Int32Array {
  const pairs = points.flatMap((point, i) => {
    const j = points.findIndex((other) => point.every((n, a) => n === (other[places[a]] ?? 0)));
    return j < 0 ? [] : [i, j];
  });
  return Int32Array.from(pairs);
}

/** The hat function of each vertex, by its values at the nodes. */
function linearFunctions(points: number[][], nodeCount: number, nodes: Int32Array): SparseMatrix {
  const degree = points[0][0];
  const cornerPoints = points[0].map((_, a) => points.findIndex((point) => point[a] === degree));
  const hats = new Int32Array(nodeCount).fill(-1);
  const seen = new Uint8Array(nodeCount);
  const room = nodeCount * Math.min(degree, cornerPoints.length);
  const [rowIndices, columnIndices] = [new Int32Array(room), new Int32Array(room)];
  const values = new Float64Array(room);
  let columns = 0;
  let count = 0;
  for (let start = 0; start < nodes.length; start += points.length) {
    for (let i = 0; i < points.length; i++) {
      if (seen[nodes[start + i]]) continue;
      seen[nodes[start + i]] = 1;
      for (let a = 0; a < cornerPoints.length; a++) {
        if (points[i][a] === 0) continue;
        const vertex = nodes[start + cornerPoints[a]];
        if (hats[vertex] < 0) hats[vertex] = columns++;
        rowIndices[count] = nodes[start + i];
        columnIndices[count] = hats[vertex];
        values[count++] = points[i][a] / degree;
      }
    }
  }
  return fromTriplets({
    rows: nodeCount,
    columns,
    rowIndices: rowIndices.subarray(0, count),
    columnIndices: columnIndices.subarray(0, count),
    values: values.subarray(0, count),
  });
}

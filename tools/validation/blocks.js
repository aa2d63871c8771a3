import { box, createMesh, rectangle } from '@seqls/mesh';

/**
 * Simplices on a domain of unit blocks, with `divisions` intervals along each block's edge. A
 * `grading` above 1 crowds them towards the blocks' sides, where the solution is singular.
 * `regionOf` names a block by its indices, or leaves it out. `boundaryAt` names a face by its centre.
 */
export function blockMesh({ size, regionOf, boundaryAt }, divisions, grading = 1) {
  const dim = size.length;
  const grid = (dim === 2 ? rectangle : box)({ cells: size.map((n) => n * divisions), max: size });
  const kept = Array.from({ length: grid.cellCount }, (_, cell) => ({
    corners: listAt(grid.cellVertices, cell),
    name: regionOf(...pointAt(grid.cellCentroids, dim, cell).map(Math.floor)),
  })).filter(({ name }) => name);
  const regions = groups(kept.keys(), (cell) => kept[cell].name);
  const cells = kept.map(({ corners }) => corners);

  const even = createMesh({ dim, vertices: grid.vertices, cells });
  const walls = groups(even.boundaryFaces, (face) =>
    boundaryAt(...pointAt(even.faceCentroids, dim, face).map((x) => Number(x.toFixed(9)))),
  );
  return createMesh({
    dim,
    vertices: even.vertices.map((x) => graded(x, grading)),
    cells: even.cellVertices,
    regions: regions.map(([name, members]) => ({ name, cells: members })),
    boundaries: walls.map(([name, members]) => ({
      name,
      faces: members.map((face) => listAt(even.faceVertices, face)),
    })),
  });
}

/** The square (−1, 1)², cut open along the positive x axis. */
export function slitSquare(divisions) {
  const grid = rectangle({ cells: [2 * divisions, 2 * divisions], min: [-1, -1] });
  const cells = Array.from({ length: grid.cellCount }, (_, cell) =>
    listAt(grid.cellVertices, cell).map((vertex) => {
      const [x, y] = pointAt(grid.vertices, 2, vertex);
      const onLowerLip = x > 1e-9 && Math.abs(y) < 1e-9 && grid.cellCentroids[2 * cell + 1] < 0;
      return onLowerLip ? vertex + grid.vertexCount : vertex;
    }),
  );
  return createMesh({ dim: 2, vertices: [...grid.vertices, ...grid.vertices], cells });
}

function graded(x, power) {
  const t = x - Math.floor(x);
  return Math.floor(x) + t ** power / (t ** power + (1 - t) ** power);
}

function groups(items, nameOf) {
  const members = new Map();
  for (const item of items) {
    const name = nameOf(item);
    if (!members.has(name)) members.set(name, []);
    members.get(name).push(item);
  }
  return [...members];
}

const pointAt = (points, dim, i) => [...points.subarray(dim * i, dim * (i + 1))];

/** One of the lists that a mesh keeps in `offsets` and `indices`. */
export const listAt = ({ offsets, indices }, i) => [
  ...indices.subarray(offsets[i], offsets[i + 1]),
];

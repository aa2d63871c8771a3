import { createMesh } from '@seqls/mesh';
import { listAt } from '../src/lists.ts';
import { seededRandom } from '../src/random.ts';
import { cellShape, outwardFaces } from '../src/shapes.ts';

export { listAt, seededRandom };

export const range = (n) => Array.from({ length: n }, (_, k) => k);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const at = (values, dim, k) => Array.from(values.subarray(dim * k, dim * k + dim));
export const groupMeasures = (groups, measures) =>
  groups.map(({ members }) => sum(Array.from(members, (m) => measures[m])));

/** A description of the mesh, with every vertex moved. */
export function descriptionOf(mesh, move = (x) => x) {
  const cells = range(mesh.cellCount);
  const general = cells.filter((cell) => cellShape(mesh, cell) === 'polyhedron');
  return {
    dim: mesh.dim,
    vertices: range(mesh.vertexCount).flatMap((v) => move(at(mesh.vertices, mesh.dim, v))),
    cells: cells.map((cell) => listAt(mesh.cellVertices, cell)),
    polyhedra: new Map(general.map((cell) => [cell, outwardFaces(mesh, cell)])),
    boundaries: mesh.boundaries.map(({ name, members }) => ({
      name,
      faces: Array.from(members, (face) => listAt(mesh.faceVertices, face)),
    })),
    regions: mesh.regions.map(({ name, members }) => ({ name, cells: members })),
  };
}

export const moved = (mesh, move) => createMesh(descriptionOf(mesh, move));

export function rotate([x, y, z]) {
  const [u, v] = [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
  return z === undefined ? [u, v] : [u, 0.28 * v - 0.96 * z, 0.96 * v + 0.28 * z];
}

/** Affine maps, each with the factor by which it multiplies measures in `dim` dimensions. */
export const PLACEMENTS = [
  ['as it is', (x) => x, () => 1],
  ['tiny', (x) => rotate(x).map((xi) => 1e-9 * xi), (dim) => 1e-9 ** dim],
  ['huge', (x) => rotate(x).map((xi) => 1e9 * xi), (dim) => 1e9 ** dim],
  ['on a map', (x) => rotate(x).map((xi) => 5e6 + 4 * xi), (dim) => 4 ** dim],
  ['stretched', (x) => rotate(x.with(0, 1000 * x[0])), () => 1000],
  ['mirrored', (x) => x.with(0, -x[0]), () => 1],
];

export const OUTLINES = {
  dart: [0, 0, 2, 1, 0, 2, 1, 1],
  ell: [0, 0, 1, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2, 0, 1],
  comb: [0, 0, 5, 0, 5, 3, 4, 3, 4, 1, 3, 1, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3],
  horseshoe: [0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3],
};

export const polygon = (xy) => createMesh({ dim: 2, vertices: xy, cells: [range(xy.length / 2)] });

/**
 * Layers of prisms of unit height on a 2D mesh, given as polyhedra with faces in either direction.
 */
export function extruded(mesh, layers = 1) {
  const n = mesh.vertexCount;
  const solids = range(layers).flatMap((layer) =>
    range(mesh.cellCount).map((cell) => {
      const ring = listAt(mesh.cellVertices, cell).map((v) => v + layer * n);
      const walls = ring.map((v, k) => {
        const next = ring[(k + 1) % ring.length];
        return [v, next, next + n, v + n];
      });
      return [ring, ring.map((v) => v + n), ...walls];
    }),
  );
  return createMesh({
    dim: 3,
    vertices: range(layers + 1).flatMap((z) =>
      range(n).flatMap((v) => [...at(mesh.vertices, 2, v), z]),
    ),
    cells: solids.map(() => []),
    polyhedra: new Map(solids.entries()),
  });
}

export const CUBE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1];

/** A cube with a pyramid on top, a prism at its side and a tetrahedron on the pyramid. */
export const hybrid = () =>
  createMesh({
    dim: 3,
    vertices: [...CUBE, 0.5, 0.5, 2, 2, 0, 0.5, 2, 1, 0.5, 0.5, -1, 2],
    cells: [range(8), [4, 5, 6, 7, 8], [1, 5, 9, 2, 6, 10], [4, 5, 8, 11]],
    boundaries: [
      {
        name: 'floor',
        number: 7,
        faces: [
          [0, 1, 2, 3],
          [4, 5, 11],
        ],
      },
    ],
    regions: [{ name: 'roof', cells: [1, 3] }],
    notes: ['A note.'],
  });

/** Schönhardt's twisted prism, which no tetrahedra on its own vertices can fill. */
export function twistedPrism() {
  const corner = (k, z) => [
    Math.cos((k * 2 * Math.PI) / 3 + z / 2),
    Math.sin((k * 2 * Math.PI) / 3 + z / 2),
    z,
  ];
  const walls = range(3).flatMap((k) => [
    [k, (k + 1) % 3, 3 + ((k + 1) % 3)],
    [k, 3 + ((k + 1) % 3), 3 + k],
  ]);
  return createMesh({
    dim: 3,
    vertices: [0, 1].flatMap((z) => range(3).flatMap((k) => corner(k, z))),
    cells: [[]],
    polyhedra: new Map([[0, [[0, 1, 2], [3, 4, 5], ...walls]]]),
  });
}

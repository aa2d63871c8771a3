// Meshes to write, and what a file must preserve of a mesh.
import { box, createMesh, rectangle, voronoi } from '@seqls/mesh';

export const bytesOf = (chunks) => Buffer.concat([...chunks]);

export const sum = (values) => values.reduce((total, value) => total + value, 0);

const rounded = (value) => Number(value.toFixed(9));

const measures = (groups, of) =>
  Object.fromEntries(
    groups.map(({ name, members }) => [name, rounded(sum([...members].map((i) => of[i])))]),
  );

/** The size of a mesh, and the measure of each group. */
export function facts(mesh) {
  return {
    cells: mesh.cellCount,
    measure: rounded(sum(mesh.cellMeasures)),
    boundaries: measures(mesh.boundaries, mesh.faceMeasures),
    regions: measures(mesh.regions, mesh.cellMeasures),
  };
}

/** The centres of all cells and of each group's members, whatever their numbering. */
export function places(mesh) {
  const centres = (members, all) =>
    [...members]
      .map((i) => Array.from(all.subarray(mesh.dim * i, mesh.dim * (i + 1)), rounded).join())
      .sort();
  const byName = (groups, all) =>
    Object.fromEntries(groups.map((g) => [g.name, centres(g.members, all)]));
  return {
    cells: centres(mesh.cellMeasures.keys(), mesh.cellCentroids),
    boundaries: byName(mesh.boundaries, mesh.faceCentroids),
    regions: byName(mesh.regions, mesh.cellCentroids),
  };
}

/** How far the nodes of the first cell are from where its weights put them, summed over all axes. */
export function displacement({ dim, vertices, cellVertices, higherOrder }) {
  const { points, cellNodes, cellLayouts, layouts } = higherOrder;
  const own = [...cellVertices.indices.subarray(0, cellVertices.offsets[1])];
  const { weights } = layouts[cellLayouts[0]];
  const offsets = [...cellNodes.indices.subarray(0, cellNodes.offsets[1])].flatMap((node, row) =>
    [...points.subarray(dim * node, dim * (node + 1))].map(
      (x, i) => x - sum(own.map((v, k) => weights[own.length * row + k] * vertices[dim * v + i])),
    ),
  );
  return sum(offsets.map(Math.abs));
}

/** Groups that overlap, leave some members out, and share a name between faces and cells. */
export function withGroups(mesh, [first, second] = ['inner', 'Wand-2']) {
  const cells = Int32Array.from(mesh.cellMeasures.keys());
  const every = (step, members) => members.filter((_, i) => i % step === 0);
  return {
    ...mesh,
    regions: [
      { name: first, members: every(2, cells) },
      { name: '12', number: 12, members: every(3, cells) },
    ],
    boundaries: [
      { name: first, number: 3, members: every(2, mesh.boundaryFaces) },
      { name: second, members: every(3, mesh.boundaryFaces) },
    ],
  };
}

// prettier-ignore
const HOUSE = [
  0,0,0, 1,0,0, 1,1,0, 0,1,0, 0,0,1, 1,0,1, 1,1,1, 0,1,1, .5,.5,2, 2,0,0, 2,0,1, .5,-1,1.5,
];

/** A hexahedron, with a pyramid on top, a prism beside it and a tetrahedron on the pyramid. */
// prettier-ignore
const solids = createMesh({
  dim: 3,
  vertices: HOUSE,
  cells: [[0, 1, 2, 3, 4, 5, 6, 7], [4, 5, 6, 7, 8], [1, 9, 2, 5, 10, 6], [4, 5, 8, 11]],
});

/** The same hexahedron and pyramid as one cell, beside the prism. */
// prettier-ignore
const polyhedra = createMesh({
  dim: 3,
  vertices: HOUSE,
  cells: [[1, 9, 2, 5, 10, 6], []],
  polyhedra: new Map([[1, [
    [0, 1, 2, 3], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7],
    [4, 5, 8], [5, 6, 8], [6, 7, 8], [7, 4, 8],
  ]]]),
});

const STANDARD = ['msh', 'vtu', 'vtk', 'mesh', 'inp'];

/** Each with the formats that can hold its cells. */
export const MESHES = {
  triangles: [rectangle({ cells: [3, 2], max: [Math.PI, 1 / 3] }), [...STANDARD, 'off', 'obj']],
  quadrilaterals: [
    rectangle({ cells: [3, 2], shape: 'quadrilateral' }),
    [...STANDARD, 'off', 'obj'],
  ],
  polygons: [voronoi({ domain: 'square', cells: 12 }), ['vtu', 'vtk', 'off', 'obj']],
  tetrahedra: [box({ cells: [2, 1, 1] }), STANDARD],
  solids: [solids, STANDARD],
  polyhedra: [polyhedra, ['vtu', 'vtk']],
};

/** Two cells of the unit square, the second cut in two. */
export const FIELDS = {
  dim: 2,
  points: Float64Array.of(0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0.5, 0.5),
  simplices: Int32Array.of(0, 1, 2, 3, 4, 6, 6, 4, 5),
  cells: Int32Array.of(0, 1, 1),
  pointData: [
    { name: 'pressure', components: 1, values: Float64Array.from({ length: 7 }, (_, i) => i / 3) },
    { name: 'flux', components: 2, values: Float64Array.from({ length: 14 }, (_, i) => i + 1) },
  ],
  cellData: [{ name: 'estimate', components: 1, values: Float64Array.of(0.25, 1e-20) }],
};

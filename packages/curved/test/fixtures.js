import { mapperOf } from '@seqls/curved';
import { box, createMesh, moveVertices, rectangle } from '@seqls/mesh';
import { lattice, simplexRule } from '@seqls/spaces';

export const listAt = ({ offsets, indices }, i) => [
  ...indices.subarray(offsets[i], offsets[i + 1]),
];
export const pointAt = (points, dim, i) => [...points.subarray(dim * i, dim * (i + 1))];
export const range = (count) => [...Array(count).keys()];

export const polar = (r, angle) => [r * Math.cos(angle), r * Math.sin(angle)];

/** A quarter of the ring between the radii 1 and 2. `depth` takes 0 to 0 and 1 to 1. */
export function quarterRing(cells, { shape = 'triangle', order = 1, depth = (s) => s } = {}) {
  const grid = withOrder(rectangle({ cells, shape }), order);
  return moveVertices(grid, ([s, t]) => polar(1 + depth(s), (Math.PI / 2) * t));
}

/** A part of the shell between the radii 1 and 2: by default a sixth. */
export function shellSector(n, { shape = 'tetrahedron', order = 1, angle = Math.PI / 2 } = {}) {
  return moveVertices(withOrder(box({ cells: [n, n, 1], shape }), order), ([s, t, r]) => {
    const ray = [s, t].map((share) => Math.tan(angle * (share - 0.5))).concat(1);
    return ray.map((x) => (x * (1 + r)) / Math.hypot(...ray));
  });
}

/** The mesh with the nodes of Lagrange elements, of simplices or of quadrilaterals. */
function withOrder(mesh, order) {
  if (order === 1) return mesh;
  const { dim, cellCount } = mesh;
  const shares = range(order + 1).map((k) => k / order);
  const rows = mesh.simplicial
    ? lattice(dim, order).map((node) => node.map((n) => n / order))
    : shares.flatMap((u) =>
        shares.map((v) => [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v]),
      );
  const points = range(cellCount).flatMap((cell) => {
    const corners = listAt(mesh.cellVertices, cell).map((v) => pointAt(mesh.vertices, dim, v));
    return rows.flatMap((row) =>
      range(dim).map((c) => row.reduce((x, w, i) => x + w * corners[i][c], 0)),
    );
  });
  const higherOrder = {
    points: Float64Array.from(points),
    cellNodes: {
      offsets: Int32Array.from(range(cellCount + 1), (cell) => cell * rows.length),
      indices: Int32Array.from(range(cellCount * rows.length)),
    },
    cellLayouts: new Int32Array(cellCount),
    layouts: [{ order, serendipity: false, weights: Float64Array.from(rows.flat()) }],
  };
  return { ...mesh, higherOrder };
}

/** A fan of triangles from the origin to a closed outline. */
export function fan(outline) {
  const n = outline.length;
  const cells = range(n).map((k) => [n, k, (k + 1) % n]);
  return createMesh({ dim: 2, vertices: [...outline.flat(), 0, 0], cells });
}

/** Prisms over a mesh of triangles, from z = 0 to 1. `widen` scales each level. */
export function extruded(base, layers, widen = () => 1) {
  const n = base.vertexCount;
  const vertices = range(layers + 1).flatMap((k) =>
    range(n).flatMap((v) => [
      ...pointAt(base.vertices, 2, v).map((x) => x * widen(k / layers)),
      k / layers,
    ]),
  );
  const cells = range(layers).flatMap((k) =>
    range(base.cellCount).map((cell) =>
      [k, k + 1].flatMap((level) => listAt(base.cellVertices, cell).map((v) => v + level * n)),
    ),
  );
  return createMesh({ dim: 3, vertices, cells });
}

/** The points of a rule on each of some cells or faces of a mesh of simplices, as one batch. */
export function samples(mesh, on, items, degree) {
  const size = on === 'cells' ? mesh.dim + 1 : mesh.dim;
  const [lists, measures] =
    on === 'cells'
      ? [mesh.cellVertices, mesh.cellMeasures]
      : [mesh.faceVertices, mesh.faceMeasures];
  const rule = simplexRule(size - 1, degree);
  const sites = [...items].flatMap((item) => range(rule.weights.length).map((q) => [item, q]));
  const coordinate =
    (c) =>
    ([item, q]) =>
      listAt(lists, item).reduce(
        (x, v, i) => x + rule.points[size * q + i] * mesh.vertices[mesh.dim * v + c],
        0,
      );
  return {
    count: sites.length,
    coordinates: range(mesh.dim).map((c) => Float64Array.from(sites, coordinate(c))),
    cells: Int32Array.from(sites, ([item]) => (on === 'cells' ? item : mesh.faceCells[2 * item])),
    faces: on === 'faces' ? Int32Array.from(sites, ([item]) => item) : undefined,
    weights: sites.map(([item, q]) => rule.weights[q] * measures[item]),
  };
}

/** The true measure, and the least det J that the rule meets. */
export function volumeOf(curved, degree = curved.mesh.dim === 2 ? 10 : 5) {
  const { mesh } = curved.submesh;
  const at = samples(mesh, 'cells', range(mesh.cellCount), degree);
  const { volumes } = mapperOf(curved, mesh)(at);
  return {
    volume: at.weights.reduce((sum, w, p) => sum + w * volumes[p], 0),
    least: volumes.reduce((a, b) => Math.min(a, b)),
  };
}

/** The greatest distance of the curved faces' images from a true wall. */
export function wallError(curved, distance) {
  const { mesh, faces } = curved.submesh;
  const pieces = range(mesh.faceCount).filter((piece) => curved.faces.includes(faces[piece]));
  const { count, coordinates } = mapperOf(curved, mesh)(samples(mesh, 'faces', pieces, 4));
  return Math.max(...range(count).map((p) => Math.abs(distance(...coordinates.map((x) => x[p])))));
}

export const offRing = (...point) =>
  Math.min(...[1, 2].map((r) => Math.abs(Math.hypot(...point) - r)));

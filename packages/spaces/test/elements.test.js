import { box, createMesh, moveVertices, rectangle, voronoi } from '@seqls/mesh';
import { elementSpace, evaluator, lagrangeSpace, lattice, scalarBasis } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';

const range = (length) => Array.from({ length }, (_, i) => i);
const listAt = ({ offsets, indices }, i) => [...indices.subarray(offsets[i], offsets[i + 1])];
const vertexAt = ({ dim, vertices }, v) => [...vertices.subarray(dim * v, dim * (v + 1))];
const lists = (rows) => ({
  offsets: Int32Array.from([0, ...rows.map((_, i) => rows.slice(0, i + 1).flat().length)]),
  indices: Int32Array.from(rows.flat()),
});
const meshOf = (dim, points, cells) =>
  createMesh({ dim, vertices: Float64Array.from(points.flat()), cells: lists(cells) });

/** The same cells with their vertices renumbered, so that neighbours meet in many orientations. */
function shuffled(mesh) {
  const order = range(mesh.vertexCount).sort((a, b) => Math.sin(a * a + 1) - Math.sin(b * b + 1));
  return meshOf(
    mesh.dim,
    order.map((v) => vertexAt(mesh, v)),
    range(mesh.cellCount).map((c) => listAt(mesh.cellVertices, c).map((v) => order.indexOf(v))),
  );
}

const sheared = (mesh) =>
  moveVertices(shuffled(mesh), ([x, y, z]) => [2 * x + y, y - x / 3, z + x].slice(0, mesh.dim));
const triangles = sheared(rectangle({ cells: [3, 3] }));
const parallelograms = sheared(rectangle({ cells: [3, 3], shape: 'quadrilateral' }));
const distorted = moveVertices(parallelograms, ([x, y]) => [x + (x * y) / 9, y + (x * x) / 9]);
const tetrahedra = sheared(box({ cells: [2, 1, 1] }));
const hexahedra = sheared(box({ cells: [2, 2, 1], shape: 'hexahedron' }));
const prisms = meshOf(
  3,
  range(8).map((v) => [v & 1, (v >> 1) & 1, v >> 2]),
  [
    [0, 2, 1, 4, 6, 5],
    [3, 1, 2, 7, 5, 6],
  ],
);

/** The function with these unknowns, as (cell, point) => value. */
function functionIn(space, unknownAt) {
  const { size } = space.basis;
  const coefficients = range(space.mesh.cellCount).flatMap((cell) => {
    const nodes = listAt(space.cellNodes, cell);
    const matrix = new Float64Array(size * nodes.length);
    space.cellMatrix(cell, matrix);
    return range(size).map((i) =>
      nodes.reduce((sum, node, j) => sum + matrix[i * nodes.length + j] * unknownAt(node), 0),
    );
  });
  const evaluate = evaluator({ ...space, coefficients: Float64Array.from(coefficients) });
  const jet = new Float64Array(4);
  return (cell, point) => (evaluate(cell, point, jet), jet[0]);
}

function largestJump(space) {
  const { mesh } = space;
  const v = functionIn(space, (node) => Math.cos(7 * node * node));
  const jumps = range(mesh.faceCount).map((face) => {
    const [first, second] = mesh.faceCells.subarray(2 * face);
    const [a, b, c = b] = listAt(mesh.faceVertices, face).map((k) => vertexAt(mesh, k));
    const point = a.map((x, k) => 0.15 * x + 0.6 * b[k] + 0.25 * c[k]);
    return second < 0 ? 0 : Math.abs(v(first, point) - v(second, point));
  });
  return Math.max(...jumps);
}

const tensor = (degree) => (point) =>
  point.local.reduce((all, x) => range(degree + 1).flatMap((n) => all.map((p) => p * x ** n)), [1]);
const interior = (on, dim, degree) =>
  lattice(dim, degree)
    .filter((at) => !at.includes(0))
    .map((at) => ({ on, at }));
const edgeMoments = [{ on: 'vertex' }, { on: 'edge' }, { on: 'edge', moment: ([a, b]) => b - a }];
const squareMoments = (on) =>
  [() => 1, ([a, b]) => b - a, ([a, , , d]) => d - a, ([a, b, , d]) => (b - a) * (d - a)].map(
    (moment) => ({ on, moment }),
  );
const hats = { vertex: ([a]) => [a] };
const cubic = { ...hats, edge: ([a, b]) => [a * b, a * b * (b - a)] };
const byPoints = ['vertex', 'edge', 'face', 'cell'].flatMap((on, dim) => interior(on, dim, 4));

test.each([
  ['cubics by moments', triangles, 100, { degree: 3, unknowns: [...edgeMoments, { on: 'cell' }] }],
  ['quartics by points', tetrahedra, 9 * 5 * 5, { degree: 4, unknowns: byPoints }],
  [
    'bicubics',
    parallelograms,
    100,
    { degree: 6, span: tensor(3), unknowns: [...edgeMoments, ...squareMoments('cell')] },
  ],
  [
    'triquadratics',
    hexahedra,
    5 * 5 * 3,
    {
      degree: 6,
      span: tensor(2),
      unknowns: [{ on: 'vertex' }, { on: 'edge' }, { on: 'face' }, { on: 'cell', at: 'centre' }],
    },
  ],
  [
    'quartic shape functions',
    tetrahedra,
    12 + 2 * 33 + 2 * 34,
    { degree: 4, shapes: { ...cubic, face: ([a, b, c]) => [a * b * c * a, a * b * c * b] } },
  ],
  ['trilinear shape functions', hexahedra, 18, { degree: 3, shapes: hats }],
  ['shape functions on prisms', prisms, 8, { degree: 2, shapes: hats }],
])('%s are continuous in every orientation', (name, mesh, count, element) => {
  const space = elementSpace(mesh, { name, ...element });
  expect([space.nodeCount, space.continuous]).toEqual([count, true]);
  expect(largestJump(space)).toBeLessThan(1e-9);
});

test('both cells of a quadrilateral face take the same moments of it', () => {
  const unknowns = [...squareMoments('face').slice(0, 3), { on: 'cell' }];
  const span = ({ local: [x, y, z] }) => [
    1,
    ...[
      [x, y, z],
      [y, z, x],
      [z, x, y],
    ].flatMap(([a, b, c]) => [a, a * a, a * b, a * a * b, a * a * c, a * b * (a * a - b * b)]),
  ];
  const space = elementSpace(hexahedra, { name: 'moments', degree: 4, span, unknowns });
  const v = functionIn(space, (node) => Math.cos(7 * node * node));
  const gauss = [-1, 0, 1].map((s) => [0.5 + s * Math.sqrt(0.15), (s ? 5 : 8) / 18]);
  for (const face of range(hexahedra.faceCount)) {
    const [first, second] = hexahedra.faceCells.subarray(2 * face);
    if (second < 0) continue;
    const [a, b, , d] = listAt(hexahedra.faceVertices, face).map((k) => vertexAt(hexahedra, k));
    const terms = gauss.flatMap(([s, u]) =>
      gauss.map(([t, w]) => {
        const point = a.map((x, k) => x + s * (b[k] - x) + t * (d[k] - x));
        return u * w * (1 + 2 * s - 5 * t) * (v(first, point) - v(second, point));
      }),
    );
    expect(terms.reduce((sum, term) => sum + term)).toBeCloseTo(0, 9);
  }
});

test('an unknown on a polygon is its mean or its moment', () => {
  const mesh = voronoi({ domain: 'square', cells: 12 });
  const unknowns = [undefined, ([a]) => a, ([, b]) => b].map((moment) => ({ on: 'cell', moment }));
  const space = elementSpace(mesh, { name: 'moments', degree: 1, unknowns });
  for (const cell of range(mesh.cellCount)) {
    const v = functionIn(space, (node) => node);
    expect(v(cell, mesh.cellCentroids.subarray(2 * cell))).toBeCloseTo(3 * cell, 9);
  }
});

test('bilinear functions on distorted cells hold the linear ones, and are known to jump', () => {
  const element = { name: 'q', degree: 2, span: tensor(1), unknowns: [{ on: 'vertex' }] };
  const space = elementSpace(distorted, element);
  const linear = ([x, y]) => 1 + 2 * x - 3 * y;
  const vertexOf = (node) => distorted.cellVertices.indices[space.cellNodes.indices.indexOf(node)];
  const v = functionIn(space, (node) => linear(vertexAt(distorted, vertexOf(node))));
  for (const cell of range(9)) expect(v(cell, [0.3, 0.4])).toBeCloseTo(linear([0.3, 0.4]), 10);
  expect(space.continuous).toBe(false);
  expect(() => elementSpace(distorted, { ...element, continuous: true })).toThrow(
    /"q" claims to be continuous, but .* between cells \d+ and \d+/,
  );
});

test.each([
  ([x, y]) => [1e-9 * x, 1e-9 * y],
  ([x, y]) => [1e6 * x - y, 1e6 * x + y],
  ([x, y]) => [5e5 + x / 100, 5e6 + y / 100],
])('neither units, stretch nor place decide continuity (%#)', (map) => {
  const mesh = moveVertices(triangles, map);
  const make = (degree, unknowns) => elementSpace(mesh, { name: 'p', degree, unknowns });
  expect(make(3, [...edgeMoments, { on: 'cell' }]).continuous).toBe(true);
  expect(make(1, [{ on: 'face' }]).continuous).toBe(false);
});

test('cells that touch at a corner share nothing', () => {
  const points = [0, 0, 1, 0, 0, 1, -1, 0, 0, -1];
  const mesh = meshOf(2, points, [
    [0, 1, 2],
    [0, 3, 4],
  ]);
  expect(elementSpace(mesh, { name: 'p', degree: 1, shapes: hats }).nodeCount).toBe(6);
  expect(lagrangeSpace(mesh, 1).nodeCount).toBe(6);
});

test('monomials are in the order that the manual gives', () => {
  const { recurrence, size } = scalarBasis(3, 3);
  const name = (i) => (i === 0 ? '' : 'xyz'[recurrence[2 * i + 1]] + name(recurrence[2 * i]));
  expect(range(size).map(name).join(' ')).toBe(
    ' x y z xx xy xz yy yz zz xxx xxy xxz xyy xyz xzz yyy yyz yzz zzz',
  );
});

describe('an element is refused', () => {
  const unknowns = [{ on: 'vertex' }];
  const gaussPoints = [1, -1].map((s) => ({ on: 'edge', at: [3 ** 0.5 + s, 3 ** 0.5 - s] }));
  test.each([
    [/a triangle has 3 unknowns for a span of 6/, triangles, { unknowns }],
    // A quadratic vanishes at all six Gauss points, and xy has no mean on any side of a square.
    [/do not determine the span.*polynomial 6/, triangles, { unknowns: gaussPoints }],
    [/determine.*polynomial 4/, parallelograms, { span: tensor(1), unknowns: [{ on: 'face' }] }],
    [/4 of `span` is not a polynomial/, parallelograms, { degree: 1, span: tensor(1), unknowns }],
    [/not a polynomial/, triangles, { shapes: { vertex: ([a]) => [Math.sin(a)] } }],
    [/must return a list/, triangles, { shapes: { vertex: ([a]) => a } }],
    [/`shapes.edge` is a combination/, triangles, { shapes: { ...hats, edge: ([a]) => [a] } }],
    [/a distorted quadrilateral.*`span`/, distorted, { shapes: hats }],
    [/a quadrilateral has none/, distorted, { span: (point) => point.barycentric, unknowns }],
    [/must be a prism, and is a triangle/, triangles, { cells: ['prism'], unknowns }],
    [/3 weights, but the edge has 2/, triangles, { unknowns: [{ on: 'edge', at: [1, 1, 1] }] }],
    [/"node" is none of vertex/, triangles, { unknowns: [{ on: 'node' }] }],
    [/"continous" is none of/, triangles, { unknowns, continous: true }],
    [/either `shapes`, or/, triangles, { shapes: hats, unknowns }],
  ])('with %s', (message, mesh, element) => {
    const make = () => elementSpace(mesh, { name: 'mine', degree: 2, ...element });
    expect(make).toThrow(message);
    expect(make).toThrow(expect.objectContaining({ name: 'InputError' }));
  });
});

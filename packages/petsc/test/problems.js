// Problems that ranks must solve as one process does. Those with `refine` are divided before it,
// for which three ranks need 600 cells.
import {
  box,
  createMesh,
  moveVertices,
  rectangle,
  refineMarked,
  tetrahedralize,
  triangulate,
  voronoi,
} from '@seqls/mesh';

const grid = (n, shape) => rectangle({ cells: [n, n], shape });
const cube = (n, shape) => box({ cells: [n, n, n], shape });
const across = { left: { dirichlet: 1 }, right: { dirichlet: 0 }, default: { neumann: 0 } };
const smooth = 'sin(2*x)*cos(3*y)';

function hanging() {
  const mesh = grid(24, 'quadrilateral');
  return refineMarked(
    mesh,
    new Uint8Array(mesh.cellCount).map((_, cell) => cell % 7 === 0),
  );
}

const warped = (n) =>
  moveVertices(cube(n, 'hexahedron'), ([x, y, z]) => [
    x,
    y,
    z + 0.2 * Math.sin(3 * x * y) * z * (1 - z),
  ]);

/** Two squares that do not touch. */
function islands() {
  const { vertices, vertexCount, cellCount, cellVertices } = grid(6, 'triangle');
  const cells = Array.from({ length: cellCount }, (_, k) => [
    ...cellVertices.indices.slice(3 * k, 3 * k + 3),
  ]);
  return createMesh({
    dim: 2,
    vertices: [...vertices, ...vertices.map((x, i) => (i % 2 ? x : x + 2))],
    cells: [...cells, ...cells.map((cell) => cell.map((v) => v + vertexCount))],
  });
}

/** A disc with six triangles that have two faces on the circle. */
function ears() {
  const rim = Array.from({ length: 12 }, (_, k) =>
    [Math.cos, Math.sin].map((f) => f((Math.PI * k) / 6)),
  );
  const cells = [0, 2, 4, 6, 8, 10].flatMap((k) => [
    [k, k + 1, (k + 2) % 12],
    [12, k, (k + 2) % 12],
  ]);
  return createMesh({ dim: 2, vertices: [...rim.flat(), 0.1, 0.05], cells });
}

export const PROBLEMS = {
  'materials, Robin faces and probes': () => ({
    mesh: grid(18, 'triangle'),
    refine: 1,
    degree: 2,
    source: 'x',
    region: { copper: { where: 'x < 0.5', conductivity: 1e6 } },
    boundary: { ...across, top: { robin: { transfer: 5, ambient: 2 } } },
    probes: [
      [0.5, 0.5],
      [0.31, 0.77],
      [1, 1],
    ],
  }),
  'a selection that refinement changes': () => ({
    mesh: grid(18, 'triangle'),
    refine: 1,
    degree: 1,
    region: { disc: { where: 'x^2 + y^2 < 0.4', conductivity: 10 } },
    boundary: across,
  }),
  'a conductivity that jumps inside cells': () => ({
    mesh: grid(18, 'triangle'),
    refine: 1,
    degree: 1,
    conductivity: 'x + y^2 < 0.7 ? 1 : 30',
    boundary: across,
  }),
  'polygons with pure Neumann data': () => ({
    mesh: voronoi({ domain: 'square', cells: 620 }),
    refine: 1,
    degree: 1,
    flux: 'conservative',
    conductivity: [
      [2, 1],
      [1, 3],
    ],
    source: 'x - 0.5',
    boundary: { default: { neumann: 0 } },
  }),
  'hanging nodes': () => ({ mesh: hanging(), refine: 1, degree: 1, source: 1, boundary: across }),
  'periodic sides': () => ({
    mesh: grid(26, 'quadrilateral'),
    refine: 1,
    degree: 1,
    conductivity: '2 + sin(2*pi*(x + y))',
    boundary: {
      left: { periodic: { with: 'right', jump: 1 } },
      bottom: { periodic: { with: 'top' } },
    },
  }),
  'a contact, a floating side and a reaction': () => ({
    mesh: grid(18, 'triangle'),
    refine: 1,
    degree: 2,
    reaction: 'y',
    boundary: {
      joint: { where: 'x == 0.5', resistance: 0.3 },
      left: { dirichlet: 1 },
      right: { floating: -2 },
      default: { neumann: 0 },
    },
  }),
  'a floating side that they all share': () => ({
    mesh: rectangle({ cells: [9, 2], max: [4, 1] }),
    degree: 1,
    source: 'x*y',
    boundary: { top: { floating: 1 }, bottom: { robin: { transfer: 2 } }, default: { neumann: 0 } },
  }),
  'a point source in an axisymmetric body': () => ({
    mesh: grid(18, 'triangle'),
    refine: 1,
    degree: 1,
    axisymmetric: true,
    points: [{ at: [0.5, 0.5], power: 2 }],
  }),
  'separate pieces, one of them floating': () => ({
    mesh: islands(),
    source: 'x < 1.5 ? 1 : x - 2.5',
    boundary: { wall: { where: 'x == 0', dirichlet: 3 }, default: { neumann: 0 } },
  }),
  'conductors within conductors, at a contrast of 1e18': () => ({
    mesh: grid(10),
    degree: 2,
    conductivity:
      'max(abs(x - 0.5), abs(y - 0.5)) < 0.2 ? 1e18 : max(abs(x - 0.5), abs(y - 0.5)) < 0.4 ? 1e9 : 1',
    solver: 'direct',
    boundary: across,
  }),
  'a body that only a weak film and a contact hold': () => ({
    mesh: grid(12),
    degree: 2,
    conductivity: 1e14,
    solver: 'direct',
    source: 1,
    boundary: {
      joint: { where: 'x == 0.5', resistance: 2 },
      left: { robin: { transfer: 1, ambient: -1 } },
      default: { neumann: 0 },
    },
  }),
  'thin cells': () => ({
    mesh: rectangle({ cells: [12, 12], max: [1, 1e-3] }),
    // With a cubic solution the errors would be rounding alone, which each partition has its own of.
    source: 'x^5',
    boundary: across,
  }),
  'a curved wall': () => ({
    mesh: triangulate({ domain: 'disc', cells: 100 }),
    source: 1,
    refine: 1,
  }),
  'cells that would fold': () => ({ mesh: ears(), walls: 'curved', source: 1 }),
  tetrahedra: () => ({
    mesh: cube(5, 'tetrahedron'),
    refine: 1,
    degree: 1,
    source: 'z',
    boundary: across,
  }),
  'warped hexahedra': () => ({
    mesh: warped(4),
    degree: 1,
    source: 'z',
    boundary: across,
    walls: 'straight',
  }),
  'the direct solver': () => ({ mesh: grid(9), source: 1, boundary: across, solver: 'direct' }),
  'as few cells as ranks': () => ({
    mesh: rectangle({ cells: [3, 1], shape: 'quadrilateral' }),
    source: 1,
    boundary: across,
  }),
  'the irrotational flux': () => ({
    mesh: grid(18),
    refine: 1,
    degree: 2,
    flux: 'irrotational',
    exact: smooth,
  }),
  'radiation, and a conductivity that depends on u': () => ({
    mesh: grid(8),
    physics: 'heat',
    conductivity: '1 + u/2',
    source: 'exp(-u)',
    boundary: { ...across, default: { radiation: { emissivity: 0.5, ambient: 0 } } },
  }),
  'a pressure that is averaged': () => ({
    mesh: voronoi({ domain: 'square', cells: 900, iterations: 5 }),
    refine: 1,
    flux: 'conservative',
    degree: 3,
    source: 1,
    boundary: across,
  }),
  'a pulse in time': () => ({
    mesh: grid(8),
    degree: 2,
    capacity: 1,
    initial: 'x*y',
    time: { end: 0.4, at: [0.1] },
    boundary: { left: { neumann: 't < 0.2 ? 1 : 0' }, default: { neumann: 0 } },
  }),
  'the patch flux': () => ({
    mesh: triangulate({ domain: 'square', cells: 620 }),
    refine: 1,
    flux: 'patch',
    exact: smooth,
  }),
  'wide patches': () => ({ mesh: grid(14), flux: 'patch', degree: 6, exact: 'sin(9*x)*cos(7*y)' }),
  'the patch flux in 3D': () => ({
    mesh: tetrahedralize({ cells: 600 }),
    flux: 'patch',
    degree: 2,
    exact: 'sin(x + y*z)',
  }),
  'a smooth problem with Neumann data': () => ({
    mesh: grid(12),
    degree: 1,
    exact: smooth,
    boundary: { default: { neumann: 'exact' } },
  }),
  'a smooth problem on facets': () => ({
    mesh: triangulate({ domain: 'disc', cells: 300 }),
    exact: smooth,
  }),
  'unsettled walls and interfaces': () => {
    const mesh = moveVertices(rectangle({ cells: [4, 8] }), ([s, t]) =>
      [Math.cos, Math.sin].map((part) => (1 + s) * part(1.5 * t)),
    );
    const members = Int32Array.from(mesh.cellMeasures.keys()).filter(
      (cell) => Math.hypot(...mesh.cellCentroids.subarray(2 * cell, 2 * cell + 2)) < 1.49,
    );
    return {
      mesh: { ...mesh, regions: [{ name: 'core', members }] },
      region: { core: { conductivity: 5 } },
      boundary: across,
      degree: 1,
    };
  },
  'a discontinuous pressure': () => ({
    mesh: voronoi({ domain: 'square', cells: 100 }),
    degree: 2,
    source: 1,
    boundary: across,
    pressure: 'discontinuous',
  }),
  'a patch pressure': () => ({ mesh: grid(12), degree: 2, exact: smooth, pressure: 'patch' }),
};

/** Its warning names no place on ranks. */
export const DOUBTFUL = {
  eased: () => ({ mesh: ears(), walls: 'curved', source: 1, split: false }),
};

const stopping = (solver) => () => ({
  mesh: grid(12),
  degree: 2,
  flux: 'conservative',
  exact: smooth,
  solver,
});

/** `auto` solves so small a system to rounding. */
export const STOPPING = { sooner: stopping('iterative'), fully: stopping('auto') };

/** The default takes the conservative flux for the first, and one of least squares for the second. */
export const WITH_DEFAULTS = [
  () => ({
    mesh: grid(3),
    refine: 1,
    exact: smooth,
    boundary: { left: { neumann: 'exact' }, default: { dirichlet: 'exact' } },
  }),
  () => ({ mesh: voronoi({ domain: 'square', cells: 40 }), exact: smooth }),
];

/** Each must fail on all ranks, with a message that matches. */
export const REFUSALS = {
  'different data': (rank) => ({ mesh: grid(4), source: rank === 1 ? 2 : 1 }),
  'different meshes': (rank) => ({ mesh: rectangle({ cells: [4, 4], max: [1, 1 + rank] }) }),
  'different keys': (rank) => ({ mesh: grid(4), source: rank === 2 ? 1 : undefined }),
  'functions of one text and different values': (rank) => ({ mesh: grid(4), source: () => rank }),
  adaptivity: () => ({ mesh: grid(4), tolerance: 0.01 }),
  'the patch flux at mixed conditions': () => ({ mesh: grid(8), flux: 'patch', boundary: across }),
  'too few cells': () => ({ mesh: grid(1) }),
  'data that one rank alone finds bad': () => ({
    mesh: grid(20),
    refine: 1,
    conductivity: 'hypot(x - 0.011, y - 0.004)^2 - 1e-5',
    boundary: across,
  }),
};

// Problems with no known solution. Each has a `domain` for `blockMesh`, the `data` of `solve()`, and
// the `runs` that we make of it: uniform meshes by their divisions, or tolerances.

const uniform = (...counts) => counts.map((divisions) => ({ divisions }));
const insulated = { neumann: 0 };

export const PROBLEMS = {
  checkerboard: {
    domain: {
      size: [3, 3],
      regionOf: (i, j) => ((i + j) % 2 === 0 ? 'good' : 'poor'),
      boundaryAt: (x) => (x === 0 ? 'left' : x === 3 ? 'right' : 'wall'),
    },
    data: {
      region: { good: { conductivity: 5 }, poor: { source: 1 } },
      boundary: { left: { dirichlet: 1 }, right: { dirichlet: 0 }, wall: insulated },
      probes: [
        [1.4, 1.3],
        [2.3, 1.6],
      ],
    },
    runs: uniform(4, 8, 16, 32),
  },
  flue: {
    domain: {
      size: [4, 3],
      regionOf: (i, j) => (i === 1 && j === 1 ? undefined : i === 3 ? 'wool' : 'brick'),
      boundaryAt: (x, y) => (x % 4 === 0 || y % 3 === 0 ? 'air' : 'gas'),
    },
    data: {
      region: { wool: { conductivity: 0.02 } },
      boundary: {
        gas: { robin: { transfer: 20, ambient: 300 } },
        air: { robin: { transfer: 2, ambient: 10 } },
      },
      probes: [
        [0.5, 0.4],
        [3, 1.3],
      ],
    },
    runs: uniform(4, 8, 16, 32),
  },
  dam: {
    domain: {
      size: [5, 2],
      regionOf: () => 'rock',
      boundaryAt: (x, y) => (y < 2 || (x > 2 && x < 3) ? 'wall' : x < 2 ? 'lake' : 'river'),
    },
    data: {
      conductivity: [
        [9, 3],
        [3, 2],
      ],
      boundary: { lake: { dirichlet: 10 }, river: { dirichlet: 2 }, wall: insulated },
      probes: [
        [2.5, 2],
        [3.3, 0.6],
      ],
    },
    runs: uniform(4, 8, 16, 32),
  },
  frame: {
    domain: {
      size: [3, 3, 1],
      regionOf: (i, j) => (i === 1 && j === 1 ? undefined : 'metal'),
      boundaryAt: (x, y, z) => (x === 0 ? 'ground' : z === 1 && x > 2 && y > 2 ? 'pad' : 'wall'),
    },
    data: {
      boundary: { ground: { dirichlet: 0 }, pad: { dirichlet: 1 }, wall: insulated },
      probes: [
        [1.5, 0.4, 0.3],
        [1.6, 2.5, 0.7],
      ],
    },
    runs: uniform(1, 2, 4),
  },
  chip: {
    domain: {
      size: [2, 2, 2],
      regionOf: (i, j, k) => (i + j + k === 0 ? 'chip' : 'resin'),
      boundaryAt: (x, y, z) => (x === 2 ? 'sink' : z === 2 ? 'air' : 'wall'),
    },
    data: {
      region: { chip: { conductivity: 1000, source: 1 } },
      boundary: {
        sink: { dirichlet: 0 },
        air: { robin: { transfer: 1, ambient: 0 } },
        wall: insulated,
      },
      probes: [
        [0.3, 0.4, 0.6],
        [0.7, 1.4, 1.6],
      ],
    },
    runs: uniform(2, 4, 8),
  },
  fichera: {
    domain: {
      size: [2, 2, 2],
      regionOf: (i, j, k) => (i + j + k === 3 ? undefined : 'solid'),
      boundaryAt: () => 'wall',
    },
    data: {
      source: 1,
      boundary: { wall: { dirichlet: 0 } },
      probes: [
        [0.5, 0.5, 0.5],
        [1.4, 0.6, 1.3],
      ],
    },
    runs: [0.2, 0.1, 0.05].map((tolerance) => ({ divisions: 2, tolerance })),
  },
};

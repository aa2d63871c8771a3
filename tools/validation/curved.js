// The orders of convergence on curved walls, from meshes of first and second order.
import { box, moveVertices, rectangle } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { listAt } from './blocks.js';
import { chosen, count, publishTable, small } from './manual.js';

const [NEAR, FAR] = [0.7, 1.4];
/** Of a square pyramid that is 45° wide. */
const SOLID_ANGLE = 4 * Math.asin(Math.sin(Math.PI / 8) ** 2);

/** If both walls were divided alike, their errors would cancel in the outflow. */
const angleAt = (s, t) => (Math.PI / 2) * (t + 0.08 * s * Math.sin(2 * Math.PI * t));

/** Each maps the unit square or cube, so that `left` is the inner wall and `right` the outer. */
const BODIES = {
  ring: {
    grids: [2, 4, 8].map((n) => () => rectangle({ cells: [n, 2 * n] })),
    map: ([s, t]) => [Math.cos, Math.sin].map((part) => (1 + s) * part(angleAt(s, t))),
    exact: 'log(2/hypot(x, y))/log(2)',
    outflow: Math.PI / 2 / Math.LN2,
    norm: Math.sqrt(Math.PI / 2 / Math.LN2),
  },
  ellipses: {
    grids: [4, 8, 16].map((n) => () => rectangle({ cells: [n, 2 * n] })),
    map([s, t]) {
      const [mu, nu] = [NEAR + s * (FAR - NEAR), angleAt(s, t)];
      return [Math.cosh(mu) * Math.cos(nu), Math.sinh(mu) * Math.sin(nu)];
    },
    parameters: { c: '(hypot(x - 1, y) + hypot(x + 1, y))/2' },
    exact: `(${FAR} - log(c + sqrt(c^2 - 1)))/${FAR - NEAR}`,
    outflow: Math.PI / 2 / (FAR - NEAR),
    norm: Math.sqrt(Math.PI / 2 / (FAR - NEAR)),
  },
  shell: {
    grids: [2, 3, 4].map((n) => () => box({ cells: [n, n, n] })),
    map([r, s, t]) {
      const ray = [1, ...[s, t].map((share) => Math.tan((Math.PI / 4) * (share - 0.5)))];
      return ray.map((x) => (x * (1 + r)) / Math.hypot(...ray));
    },
    exact: '2/sqrt(x^2 + y^2 + z^2) - 1',
    outflow: 2 * SOLID_ANGLE,
    norm: Math.sqrt(2 * SOLID_ANGLE),
  },
};

/** A mesh of simplices with a node at the middle of each edge. */
function withMidpoints(mesh) {
  const { dim, cellCount, vertices } = mesh;
  const corners = [...Array(dim + 1).keys()];
  const pairs = corners.flatMap((i) => corners.slice(i).map((j) => [i, j]));
  const points = [...Array(cellCount).keys()].flatMap((cell) => {
    const own = listAt(mesh.cellVertices, cell);
    return pairs.flatMap((ends) =>
      corners
        .slice(0, dim)
        .map((c) => ends.reduce((x, i) => x + vertices[dim * own[i] + c] / 2, 0)),
    );
  });
  const weights = pairs.flatMap(([i, j]) => corners.map((k) => ((k === i) + (k === j)) / 2));
  const higherOrder = {
    points: Float64Array.from(points),
    cellNodes: {
      offsets: new Int32Array(cellCount + 1).map((_, cell) => cell * pairs.length),
      indices: new Int32Array(cellCount * pairs.length).map((_, node) => node),
    },
    cellLayouts: new Int32Array(cellCount),
    layouts: [{ order: 2, serendipity: false, weights: Float64Array.from(weights) }],
  };
  return { ...mesh, higherOrder };
}

const boundary = { left: { dirichlet: 1 }, right: { dirichlet: 0 }, default: { neumann: 0 } };

async function errorsOn(grid, { map, exact, parameters, outflow, norm }) {
  const reportOf = async (mesh, walls) => {
    const problem = { mesh: moveVertices(mesh, map), exact, parameters, source: 0, boundary };
    return (await solve({ ...problem, walls, flux: 'conservative' })).report;
  };
  const [first, second] = [await reportOf(grid), await reportOf(withMidpoints(grid))];
  const missOf = (report) => Math.abs(report.outflow.right / outflow - 1);
  return {
    'flux, first order': first.errors.fluxL2 / norm,
    'flux, second order': second.errors.fluxL2 / norm,
    'outflow, first order': missOf(first),
    'outflow, second order': missOf(second),
    'outflow, straight': missOf(await reportOf(grid, 'straight')),
  };
}

for (const [name, body] of chosen(BODIES)) {
  const rows = [];
  let last;
  for (const make of body.grids) {
    const grid = make();
    const errors = await errorsOn(grid, body);
    const ratio = last && (grid.cellCount / last.cells) ** (1 / grid.dim);
    const entries = Object.entries(errors).map(([key, error]) => {
      const hasOrder = last && error > 1e-13;
      return [
        key,
        small(error) +
          (hasOrder ? ` (${(Math.log(last[key] / error) / Math.log(ratio)).toFixed(1)})` : ''),
      ];
    });
    rows.push({ cells: count(grid.cellCount), ...Object.fromEntries(entries) });
    last = { ...errors, cells: grid.cellCount };
  }
  publishTable(`curved-${name}`, rows);
}

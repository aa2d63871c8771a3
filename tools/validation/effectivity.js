// Usage: node effectivity.js [paper] [mitchell] [pictures]
// Measures the estimate over the true error, on uniform and on adapted meshes.
import { refine, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { plotSvg, renderPng } from '@seqls/view';
import { slitSquare } from './blocks.js';
import { chosen, count, publish, publishTable, small } from './manual.js';

const WAVES = 'sin(2*pi*x) * sin(4*pi*y)';
const front = (steepness) => `atan(${steepness} * (hypot(x + 0.05, y + 0.05) - 0.7))`;
/** On the L-shape θ runs from 0 to 3π/2, so the cut of atan2 is turned into the missing quadrant. */
const corner = (power) => `hypot(x, y)^(${power}) * sin(${power} * (3*pi/4 + atan2(-x-y, y-x)))`;

const square = triangulate({ domain: 'square', cells: 246 });
const ell = triangulate({ domain: 'l-shape', cells: 250 });
const L_SHAPE = { mesh: ell, exact: corner('2/3'), source: 0 };

const PAPER = {
  '1: waves': { mesh: square, exact: WAVES },
  '2: polygons': { mesh: voronoi({ domain: 'square', cells: 250 }), exact: WAVES },
  '3: mild front': { mesh: square, exact: front(10) },
  '4: weak corner': { mesh: ell, exact: corner('5/3'), source: 0 },
  '5: tetrahedra': {
    mesh: tetrahedralize({ cells: 730 }),
    exact: 'sin(2*pi*x) * sin(2*pi*y) * sin(2*pi*z)',
  },
};

const MITCHELL = {
  'L-shape': L_SHAPE,
  slit: { mesh: slitSquare(6), exact: 'sqrt(hypot(x, y)) * cos(atan2(-y, -x) / 2)', source: 0 },
  peak: { mesh: square, exact: 'exp(-1000 * ((x - 0.5)^2 + (y - 0.5)^2))' },
  'steep front': { mesh: square, exact: front(1000), maxCells: 12_000 },
};

/** A mesh counts as resolving the data where the true relative error is below this. */
const RESOLVED = 0.2;

const run = (problem) => solve({ threads: 1, ...problem });
const ratio = ({ estimate, error }) => estimate / error;
const relativeError = (step) => step.relative / ratio(step);

/** Solves on a mesh and its refinements, and gives the figures in the form of adaptive steps. */
async function uniformSteps(problem, levels) {
  const steps = [];
  for (let level = 0; level < levels; level++) {
    const { report } = await run({ ...problem, mesh: refine(problem.mesh, level) });
    const { fluxL2: estimate, relative } = report.estimate;
    const { fluxSpace, unknowns, errors } = report;
    steps.push({ fluxSpace, unknowns: unknowns.flux, estimate, relative, error: errors.fluxL2 });
  }
  return steps;
}

async function effectivities(problem) {
  const uniform = await uniformSteps(problem, problem.mesh.dim === 2 ? 3 : 2);
  const { report } = await run({ tolerance: 1e-4, maxCells: 4000, ...problem });
  const { steps } = report.adaptivity;
  const resolved = steps.filter((step) => relativeError(step) < RESOLVED).map(ratio);
  const range = [Math.min(...resolved), Math.max(...resolved)].map((x) => x.toFixed(2));
  const marked = (step) => `${ratio(step).toFixed(2)}${relativeError(step) < RESOLVED ? '' : '†'}`;
  return {
    flux: [...new Set(uniform.map(({ fluxSpace }) => fluxSpace))].join(', '),
    uniform: uniform.map(marked).join(', '),
    adaptive: resolved.length > 0 ? range.join(' to ') : marked(steps.at(-1)),
    'last cells': count(steps.at(-1).cells),
    'last error': small(relativeError(steps.at(-1))),
  };
}

async function tabulate(name, problems) {
  const rows = [];
  for (const [title, problem] of Object.entries(problems)) {
    for (const degree of [1, 2, 3]) {
      rows.push({ problem: title, degree, ...(await effectivities({ ...problem, degree })) });
    }
  }
  publishTable(name, rows);
}

/** The order p in error ∝ N^p, over the later half of the steps. */
function order(steps) {
  const [first, last] = [steps[steps.length >> 1], steps.at(-1)];
  return Math.log(last.error / first.error) / Math.log(last.unknowns / first.unknowns);
}

async function pictures() {
  const histories = { 'uniform, degree 3': await uniformSteps(L_SHAPE, 3) };
  for (const degree of [1, 3]) {
    const { report } = await run({ ...L_SHAPE, degree, tolerance: 1e-7, maxCells: 4000 });
    histories[`adaptive, degree ${degree}`] = report.adaptivity.steps;
  }
  const series = Object.entries(histories).flatMap(([group, steps]) =>
    ['error', 'estimate'].map((key) => ({
      name: `${group}: ${key}`,
      group,
      dashed: key === 'estimate',
      points: steps.map((step) => [step.unknowns, step[key]]),
    })),
  );
  const axes = { x: { label: 'unknowns of the flux' }, y: { label: 'L2 error of the flux' } };
  publish('l-shape.svg', plotSvg({ ...axes, series, slopes: [-1, -2] }));
  publishTable(
    'orders',
    Object.entries(histories).map(([refinement, steps]) => ({
      refinement,
      unknowns: count(steps.at(-1).unknowns),
      error: small(steps.at(-1).error),
      order: order(steps).toFixed(2),
    })),
  );

  const solution = await run({ ...L_SHAPE, tolerance: 1e-4 });
  const scene = { mesh: solution.mesh, fields: solution.sample() };
  const view = { meshLines: true, contours: false, arrows: false, width: 640, height: 540 };
  publish('adapted.png', await renderPng(scene, view));
}

const PARTS = {
  paper: () => tabulate('paper', PAPER),
  mitchell: () => tabulate('mitchell', MITCHELL),
  pictures,
};
for (const [, part] of chosen(PARTS)) await part();

import { cholesky, dot, multiplyBlocks } from 'csparse-ts';
import { assemble, gradient, minimizer, minus, squared, termsOn, value } from '@seqls/assembly';
import { rectangle } from '@seqls/mesh';
import { discontinuousSpace, lagrangeSpace } from '@seqls/spaces';
import { afterAll, expect, test } from 'vitest';
import { formula } from './projection.js';

// J(v) = ‖∇v − ∇u‖² + ‖v − u‖².
const space = lagrangeSpace(rectangle({ cells: [6, 6] }), 3);
const [u, ux, uy] = ['exp(x)*y', 'exp(x)*y', 'exp(x)'].map((text) => formula(space.mesh, text));
const slope = (at) => [...ux(at), ...uy(at)];
const system = await assemble(space, [
  termsOn(space.mesh).onCells(
    6,
    squared(minus(gradient(value(space)), slope)),
    squared(minus(value(space), u)),
  ),
]);
afterAll(() => system.matrix.dispose());

const preconditioner = () => ({ apply: (r, z) => z.set(r), dispose() {} });

async function solved(options, goal = system, target = system) {
  const solver = await minimizer(target, { accuracy: 0, preconditioner, ...options });
  try {
    return { x: await solver.minimize(goal), kind: solver.kind, steps: solver.steps };
  } finally {
    solver.dispose();
  }
}

function energy(x) {
  const product = new Float64Array(x.length);
  multiplyBlocks(system.matrix, x, product);
  return dot(x, product);
}

const { x: exact } = await solved({ solver: 'direct' });
const errorOf = (x) => Math.sqrt(energy(x.map((entry, i) => entry - exact[i])));

test('an iteration stops within its accuracy, though the residual hides the error', async () => {
  // A = I/n, and the preconditioner spreads the eigenvalues evenly over (0.003, 1).
  const n = 900;
  const cells = discontinuousSpace(rectangle({ cells: [30, 30], shape: 'quadrilateral' }), 0);
  const mass = await assemble(cells, [termsOn(cells.mesh).onCells(0, squared(value(cells)))]);
  const apply = (r, z) => z.set(r.map((entry, i) => entry * (i + 3)));
  const options = {
    solver: 'iterative',
    accuracy: 1e-6,
    preconditioner: () => ({ apply, dispose() {} }),
  };
  // The minimum of J is 1, at x = 1.
  const { x } = await solved(options, { load: new Float64Array(n).fill(1 / n), constant: 2 }, mass);
  const error = Math.hypot(...x.map((entry) => entry - 1)) / Math.sqrt(n);
  expect(error).toBeLessThan(1e-6);
  expect(error).toBeGreaterThan(1e-7);
  mass.matrix.dispose();
});

test('a reduction replaces the accuracy, and a start is used', async () => {
  const goal = { ...system, reduction: 0.5 };
  const rough = await solved({ solver: 'iterative' }, goal);
  expect(errorOf(rough.x)).toBeGreaterThan(1e-3);
  const { x } = await solved({ solver: 'iterative' }, { ...goal, start: exact });
  expect(errorOf(x)).toBeLessThan(1e-9);
});

test('an external solver is refined to the solution, or else refused', async () => {
  const scaledBy = (factor) => ({
    prepare(matrix) {
      const inner = cholesky(matrix);
      return {
        solve: (b) => inner.solve(b).map((x) => factor * x),
        dispose: () => inner.dispose(),
      };
    },
  });
  const { x, kind } = await solved({ solver: scaledBy(0.7) });
  expect(kind).toBe('external');
  expect(errorOf(x)).toBeLessThan(1e-9);
  for (const factor of [0, 0.001, 2.5]) {
    await expect(solved({ solver: scaledBy(factor) })).rejects.toThrow(/did not converge/);
  }
});

test('a matrix needs no space, and is named if it is singular', async () => {
  const { x } = await solved({ solver: 'auto' }, system, {
    name: 'a',
    dim: 2,
    matrix: system.matrix,
  });
  expect(errorOf(x)).toBeLessThan(1e-9);
  const { matrix } = await assemble(space, []);
  const zero = { name: 'empty', dim: 2, matrix };
  await expect(solved({ solver: 'direct' }, system, zero)).rejects.toThrow(
    /empty space is singular/,
  );
  matrix.dispose();
});

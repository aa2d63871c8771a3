import {
  divergenceOfFlux,
  gradient,
  integral,
  piecesOf,
  pinTerm,
  scalesOf,
  termsOn,
  value,
  withZeroMeans,
} from '@seqls/assembly';
import { box, createMesh, rectangle } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { expect, test } from 'vitest';
import { projected, total } from './projection.js';

/** The cells [0, 1] × [0, 4] and [1, 2] × [0, 4]. */
const pair = rectangle({ cells: [2, 1], max: [2, 4], shape: 'quadrilateral' });
const [between] = termsOn(pair).onInteriorFaces(0).sites;

test.each([
  ['1 + x', 5],
  [
    [
      ['1 + x', 0.5],
      [0.5, 2],
    ],
    7,
  ],
])('∇·(κ∇u) includes the derivatives of κ = %j', async (conductivity, wanted) => {
  const mesh = rectangle({ cells: [1, 1] });
  const g = gradient(value(await projected(mesh, 2, 'x^2 + 2*x*y')));
  const divergence = divergenceOfFlux(bindProblem(mesh, { conductivity }), g);
  expect(await total(termsOn(mesh).onCells(2, integral(divergence)))).toBeCloseTo(wanted, 9);
});

test('a face has its lengths and the means of the conductivities beside it', () => {
  const equation = bindProblem(pair, { conductivity: '2*x' });
  const scales = scalesOf(equation, 'robust');
  expect(scales.length).toBeCloseTo(Math.hypot(2, 4), 12);
  expect(scales.faceLength(between)).toBeCloseTo(1, 12);
  expect(scalesOf(equation, 'paper').faceLength(between)).toBeCloseTo(4, 12);
  const lengths = Array.from(pair.boundaryFaces, (face) => scales.faceLength(face));
  expect(lengths.sort()).toEqual([1, 1, 4, 4, 4, 4]);
  expect(scales.highConductivity(between)).toBeCloseTo(2, 12);
  expect(scales.lowConductivity(between)).toBeCloseTo(1.5, 12);
  expect(scales.contrast).toBeCloseTo(3, 12);
  const uniform = scalesOf(bindProblem(pair, {}), 'robust');
  expect(uniform.accuracy / scales.accuracy).toBeCloseTo(Math.sqrt(3), 12);
});

test('a tensor is its mean eigenvalue times MᵀM, with det M = 1', () => {
  const conductivity = [
    [4, 1, 2],
    [1, 3, 1],
    [2, 1, 5],
  ];
  const scales = scalesOf(bindProblem(box({ cells: [1, 1, 1] }), { conductivity }), 'robust');
  const [mean, m] = [scales.conductivity[1], scales.metrics.subarray(9)];
  expect(mean ** 3).toBeCloseTo(43, 10);
  conductivity.flat().forEach((entry, k) => {
    const [i, j] = [Math.floor(k / 3), k % 3];
    expect(mean * (m[i] * m[j] + m[3 + i] * m[3 + j] + m[6 + i] * m[6 + j])).toBeCloseTo(entry, 12);
  });
});

test('only a piece that no face anchors is pinned, and shifted to mean zero', async () => {
  const mesh = createMesh({
    dim: 2,
    vertices: [0, 0, 1, 0, 0, 1, 2, 0, 5, 0, 5, 2, 2, 2],
    cells: [
      [0, 1, 2],
      [3, 5, 6],
      [3, 4, 5],
    ],
  });
  const pieces = piecesOf(
    mesh,
    mesh.boundaryFaces.filter((face) => mesh.faceCells[2 * face] === 0),
  );
  const x = await projected(mesh, 1, 'x');
  const scales = scalesOf(bindProblem(mesh, { conductivity: '1 + x' }), 'robust');
  expect([...pinTerm(pieces, x, scales).sites]).toEqual([2]);
  const shifted = integral(value(await withZeroMeans(pieces, x)));
  const over = (...cells) => total(termsOn(mesh).onSomeCells(Int32Array.from(cells), 1, shifted));
  expect(await over(0)).toBeCloseTo(1 / 6, 12);
  expect(await over(1, 2)).toBeCloseTo(0, 12);
});

import { box, rectangle } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { describe, expect, test } from 'vitest';
import { refusal } from './sampling.js';

const square = rectangle({ cells: [4, 4] });
const cube = box({ cells: [2, 2, 2] });
const bound = (mesh, boundary, rest) =>
  bindProblem(mesh, { boundary: { default: { neumann: 0 }, ...boundary }, ...rest });
const refused = (boundary, mesh = square, rest = {}) =>
  refusal(() => bound(mesh, boundary, rest)).message;
const group = (mesh, name) => mesh.boundaries.find((other) => other.name === name).members;

/** Expects each boundary face to have exactly one condition. */
function expectPartition(equation) {
  const { mesh, dirichlet, neumann, robin, floating = [] } = equation;
  const lists = [dirichlet, neumann, robin, ...floating].map(({ faces }) => faces);
  expect(Int32Array.from(lists.flatMap((faces) => [...faces])).sort()).toEqual(mesh.boundaryFaces);
}

describe('a floating boundary', () => {
  test.each([square, cube])('has its faces and its inflow', (mesh) => {
    const boundary = { left: { floating: '-2*Q' }, right: { dirichlet: 0 } };
    const equation = bound(mesh, boundary, { parameters: { Q: 4 } });
    expect(equation.floating).toEqual([{ name: 'left', faces: group(mesh, 'left'), inflow: -8 }]);
    expectPartition(equation);
  });

  test.each([
    [{ left: { floating: 0 }, top: { dirichlet: 0 } }, /left: .*touches boundary.top at \(0, 1\)/],
    [{ left: { floating: 0 }, top: { floating: 0 } }, /make them one entry/],
    [{ left: { floating: 'y' } }, /varies from place to place/],
    [{ left: { floating: 1 }, a: { where: 'x == 0', neumann: 0 } }, /no face left/],
  ])('refusal %#', (boundary, message) => expect(refused(boundary)).toMatch(message));
});

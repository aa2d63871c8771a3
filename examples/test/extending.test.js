// The examples of the manual's pages on extending seqls.
import { box, rectangle, voronoi } from '@seqls/mesh';
import { checkPressureSpace } from '@seqls/pressure';
import { describe, expect, test } from 'vitest';
import bilinear from '../bilinear.js';
import bubble from '../bubble.js';
import hierarchical from '../hierarchical.js';
import taylor from '../taylor.js';
import { node, SEQLS } from './command.js';

test.each([
  ['bilinear', 1, bilinear, rectangle({ cells: [3, 3], shape: 'quadrilateral' })],
  ['bilinear', 1, bilinear, box({ cells: [2, 2, 2], shape: 'hexahedron' })],
  ['bubble', 1, bubble, rectangle({ cells: [3, 3] })],
  ['bubble', 1, bubble, box({ cells: [2, 2, 1] })],
  ['hierarchical', 5, hierarchical, rectangle({ cells: [2, 2] })],
  ['hierarchical', 3, hierarchical, box({ cells: [1, 1, 1] })],
  ['taylor', 2, taylor, voronoi({ domain: 'square', cells: 12 })],
])('the %s space of degree %i conforms (%#)', async (_, degree, space, mesh) => {
  const { checks } = await checkPressureSpace(space, { degree, mesh });
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
});

describe('seqls check-space', () => {
  test('passes a sound space at each degree', () => {
    const { stdout } = node(`${SEQLS} check-space hierarchical.js --degrees 1,2`);
    expect(stdout).toContain('triangle, degree 2');
    expect(stdout.match(/ ok /g)).toHaveLength(8);
  });

  test('fails a space on the cells that it does not fit', () => {
    const line = `${SEQLS} check-space bilinear.js --shapes quadrilateral,triangle --json`;
    const { passed, cases } = JSON.parse(node(line, 1).stdout);
    expect([passed, ...cases.map((each) => each.passed)]).toEqual([false, true, false]);
    expect(cases[1].checks[0].detail).toMatch(/must be a quadrilateral/);
  });

  test('refuses a module that is not there', () => {
    expect(node(`${SEQLS} check-space buble.js`, 2).stderr).toMatch(/Did you mean bubble.js/);
  });
});

test('an outside linear solver gets every system, and gives the solution', () => {
  const { stdout } = node('linear-solver.js');
  expect(stdout.match(/done with it/g)).toHaveLength(stdout.match(/a matrix of/g).length);
  expect(stdout).toContain('solved by: external');
  expect(Number(/centre: (.*)/.exec(stdout)[1])).toBeCloseTo(1, 3);
});

test('a problem file gives the same numbers from code as from the command', () => {
  const [pressure, outflow] = node('problem-file.js')
    .stdout.match(/[\d.]+$/gm)
    .map(Number);
  const report = JSON.parse(node(`${SEQLS} solve heat/plate.toml --degree 1 --json`).stdout);
  expect(pressure).toBeCloseTo(report.probes[0].pressure, 8);
  expect(outflow).toBeCloseTo(report.outflow.channels, 6);
  expect(pressure).toBeCloseTo(43.7, 1);
});

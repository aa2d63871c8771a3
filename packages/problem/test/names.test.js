import { box, rectangle } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { parseProblemFile } from '@seqls/problem/file';
import { describe, expect, test } from 'vitest';
import { centroids, corners, difference, faceCentres, refusal, sample } from './sampling.js';

const square = rectangle({ cells: [4, 4] });
const cube = box({ cells: [1, 1, 2] });
const refused = (data, mesh = square) => refusal(() => bindProblem(mesh, data)).message;

/** The mesh with arrays, each given as a function from a cell to its components. */
function carrying(mesh, arrays) {
  const cellData = Object.entries(arrays).map(([name, of]) => {
    const rows = Array.from({ length: mesh.cellCount }, (_, cell) => [of(cell)].flat());
    return { name, components: rows[0].length, values: Float64Array.from(rows.flat()) };
  });
  return { ...mesh, cellData };
}

describe('parameters', () => {
  test('stand for their formulas, in any order, and are differentiated with them', () => {
    const { source, conductivity, dirichlet } = bindProblem(square, {
      parameters: { u: 'r2*a', r2: 'x^2 + y^2', a: 'κ/2', κ: 6, edge: 'x == 0' },
      conductivity: 'κ',
      exact: 'u',
      boundary: { a: { where: 'edge', dirichlet: 'a + y' }, default: { neumann: 'exact' } },
    });
    expect([conductivity.constant, source.constant]).toEqual([[6], [-72]]);
    const places = faceCentres(square, dirichlet.faces);
    expect(sample(dirichlet.value, places)).toEqual(places.map(({ point }) => [3 + point[1]]));
    expect(places).toHaveLength(4);
  });

  test('place probes and lines, with the values that override the file', () => {
    const text = `parameters = { L = 2, half = "L/2", k = "10^logk" }
      probes = [["half", 0]]
      lines = [{ from = [0, 0], to = ["L", 1], out = "a.csv" }]`;
    const { probes, lines } = parseProblemFile(text, { parameters: { L: 8 } });
    expect([probes, lines[0].to]).toEqual([[[4, 0]], [8, 1]]);
    expect(() => parseProblemFile('\nprobes = [["x", 0]]')).toThrow(/line 2: probes\[0\]\[0\]/);
  });

  test('may have the name of a key, unless it has only slipped below their header', () => {
    const text = '[parameters]\ndegree = 2';
    expect(() => parseProblemFile(text)).toThrow(/line 2: .*above the first \[table\]/);
    expect(parseProblemFile(`source = "x^degree"\n${text}`).parameters).toEqual({ degree: 2 });
  });

  test.each([
    [{ parameters: { a: 'b', b: '2*c', c: 'a' } }, /a → b → c → a/],
    [{ parameters: { a: 'a + 1' } }, /a → a/],
    [{ parameters: { e: 1 } }, /parameters.e: "e" already has a meaning/],
    [{ parameters: { min: 1 } }, /already has a meaning/],
    [{ parameters: { 'a b': 1 } }, /not a name/],
    [{ parameters: { '\u00b5': 1, '\u03bc': 2 } }, /same name/],
    [{ parameters: { a: 'b' } }, /parameters.a: .*unknown name "b"/],
    [{ parameters: { width: 1 }, source: 'widht' }, /Did you mean "width"/],
    [{ parameters: { k: -1 }, conductivity: 'k' }, /must be positive/],
    [{ parameters: { a: 1 }, region: { r: { where: 'x - a', source: 1 } } }, /must compare/],
    [{ source: 'p', exact: 'q' }, /exact: .*"q".*\nsource: .*"p"/],
  ])('refusal %#', (data, message) => expect(refused(data)).toMatch(message));
});

describe('cell arrays', () => {
  const rock = carrying(square, { logk: (cell) => (cell >> 3) - 2, 'heat rate': (cell) => cell });

  test('give data that is constant on each cell, with interfaces where it differs', () => {
    const equation = bindProblem(rock, { conductivity: 'max(10^logk, 0.1)', source: 'heat_rate' });
    const kappa = (cell) => Math.max(10 ** ((cell >> 3) - 2), 0.1);
    const places = corners(rock);
    const expected = places.map(({ cell }) => [kappa(cell)]);
    expect(difference(sample(equation.conductivity, places), expected)).toBeLessThan(1e-15);
    expect(sample(equation.source, places)).toEqual(places.map(({ cell }) => [cell]));
    expect([equation.cellwiseConstant, equation.source.cellwise]).toEqual([true, true]);
    expect(equation.varyingCells).not.toContain(1);
    equation.interfaces.forEach((mark, face) => {
      const [a, b] = rock.faceCells.subarray(2 * face, 2 * face + 2);
      expect(mark).toBe(Number(b >= 0 && kappa(a) !== kappa(b)));
    });
  });

  test('mix with coordinates, and pick regions', () => {
    const equation = bindProblem(rock, {
      source: 'x*logk',
      region: { deep: { where: 'logk >= 0', conductivity: '10^logk*(1 + x)' } },
    });
    expect([...equation.varyingCells]).toEqual(centroids(rock).map(({ cell }) => +(cell >= 16)));
    expect([equation.cellwiseConstant, equation.source.cellwise]).toEqual([false, undefined]);
    // The two layers of the region meet along four faces, and the first meets the rest.
    expect(equation.interfaces.reduce((sum, mark) => sum + mark)).toBe(8);
  });

  const full = [9, 1, 3, 1, 8, 2, 3, 2, 7];
  test.each([
    [square, [9, 8], [9, 0, 0, 8]],
    [square, [9, 8, -1], [9, -1, -1, 8]],
    [square, [9, 1, 1, 8], [9, 1, 1, 8]],
    [square, [9, 8, 7, 1, 2, 3], [9, 1, 1, 8]],
    [square, full, [9, 1, 1, 8]],
    [cube, [9, 8, 7], [9, 0, 0, 0, 8, 0, 0, 0, 7]],
    [cube, [9, 8, 7, 1, 2, 3], full],
    [cube, full, full],
  ])('hold tensors: layout %#', (plain, stored, matrix) => {
    const mesh = carrying(plain, { K: (cell) => stored.map((value) => value * (cell + 1)) });
    const equation = bindProblem(mesh, { parameters: { mu: 2 }, conductivity: 'K/mu' });
    expect(sample(equation.conductivity, centroids(mesh))).toEqual(
      centroids(mesh).map(({ cell }) => matrix.map((value) => (value * (cell + 1)) / 2)),
    );
    expect([equation.cellwiseConstant, equation.warnings]).toEqual([true, []]);
  });

  const odd = carrying(square, {
    K: () => [2, 3, 1],
    five: () => [1, 1, 1, 1, 1],
    gap: (cell) => (cell === 3 ? NaN : 1),
    e: () => 0.5,
  });

  test('say how a doubtful name was read', () => {
    expect(bindProblem(odd, { conductivity: 'K', source: 'e' }).warnings).toEqual([
      expect.stringContaining('read as xx, yy and xy'),
      expect.stringContaining('built-in meaning'),
    ]);
    expect(sample(bindProblem(odd, { source: 'K_1' }).source, centroids(odd))[0]).toEqual([3]);
  });

  test.each([
    [{ conductivity: 'perm' }, /unknown name "perm".* K, five, gap and e/],
    [{ conductivity: 'K + 1' }, /only be multiplied/],
    [{ conductivity: 'K*K' }, /only be multiplied/],
    [{ conductivity: '1/K' }, /only be multiplied/],
    [{ conductivity: 'five' }, /5 components/],
    [{ conductivity: 'gap' }, /not finite: it is NaN at/],
    [{ source: 'K' }, /source: .*K_0 to K_2/],
    [{ parameters: { gap: 1 } }, /parameters.gap: is also the name of a cell array/],
  ])('refusal %#', (data, message) => expect(refused(data, odd)).toMatch(message));
});

describe('power', () => {
  test.each([square, cube])('is the integral of the source over its region', (mesh) => {
    const { source } = bindProblem(mesh, {
      parameters: { P: 3 },
      region: { default: { power: '2*P' }, cold: { where: 'x < 0.5', source: 0 } },
    });
    const values = sample(source, centroids(mesh)).flat();
    const total = values.reduce((sum, value, cell) => sum + value * mesh.cellMeasures[cell], 0);
    expect(total).toBeCloseTo(6, 13);
    expect(new Set(values).size).toBe(2);
  });

  test.each([
    [{ default: { power: 1, source: 1 } }, /has source and power/],
    [{ default: { power: 'x' } }, /varies from place to place/],
    [{ default: { power: 1 }, all: { where: 'x < 2', source: 1 } }, /no cell left/],
    [{ a: { where: 'x < 0.6', power: 1 }, b: { where: 'x > 0.4', power: 1 } }, /disagrees/],
  ])('refusal %#', (region, message) => expect(refused({ region })).toMatch(message));
});

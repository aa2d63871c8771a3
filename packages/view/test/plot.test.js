import { plotPng, plotSvg } from '@seqls/view';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { drawPlot } from '../src/plot/draw.ts';
import { linearTicks, logTicks } from '../src/scales/ticks.ts';

const axes = { x: { label: 'h' }, y: { label: 'error' } };
const power = (order) => [0.1, 0.01, 0.001].map((h) => [h, h ** order]);

test.each([3, -0.5])(
  'a power law of order %s is straight, and parallel to its triangle',
  (order) => {
    const plot = { ...axes, series: [{ name: 'a', points: power(order) }], slopes: [order] };
    const { shapes } = drawPlot(plot, {});
    const slopeOf = (s, at) => (s[at + 3] - s[at + 1]) / (s[at + 2] - s[at]);
    const line = shapes.find(({ width }) => width === 1.7).segments;
    const triangle = shapes.find(({ segments }) => segments?.length === 12).segments;
    expect(Math.sign(slopeOf(line, 0))).toBe(-Math.sign(order));
    expect(slopeOf(line, 4)).toBeCloseTo(slopeOf(line, 0), 9);
    expect(slopeOf(triangle, 8)).toBeCloseTo(slopeOf(line, 0), 9);
  },
);

test('any data give finite coordinates, and points left out are counted', () => {
  const value = fc.constantFrom(0, -1, NaN, Infinity, 1, 1.0001, 3e-16, 7e12);
  const series = fc.record({
    name: fc.constant('a'),
    points: fc.array(fc.tuple(value, value)),
    dashed: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(series, { maxLength: 12 }), (all) => {
      const svg = plotSvg({ ...axes, series: all, slopes: [0, 2] });
      const omitted = all
        .flatMap(({ points }) => points)
        .filter((p) => !p.every((x) => x > 0 && x < Infinity));
      expect(svg).not.toMatch(/NaN|Infinity/);
      expect(svg.includes(`not shown: ${omitted.length} `)).toBe(omitted.length > 0);
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('names stay text', () => {
  expect(plotSvg({ ...axes, series: [{ name: 'a<b & c', points: power(1) }] })).toContain(
    'a&lt;b &amp; c',
  );
});

test('a PNG has the size asked for', async () => {
  const plot = { ...axes, series: [{ name: 'a', points: power(2) }] };
  expect(decode(await plotPng(plot, { width: 300, height: 250 }))).toMatchObject({
    width: 600,
    height: 500,
  });
});

test('every tick label reads back as its value', () => {
  const read = (label) => {
    const plain = label.normalize('NFKC').replaceAll('−', '-');
    return Number(
      /[⁰¹²³⁴-⁹]/.test(label) ? plain.replace(/^10/, '1×10').replace('×10', 'e') : plain,
    );
  };
  const starts = fc.constantFrom(0, 0.37, -2.1, 512000, 101325.2);
  const widths = fc.double({ min: 0.01, max: 90, noNaN: true });
  fc.assert(
    fc.property(starts, widths, fc.integer({ min: -12, max: 12 }), (start, width, exponent) => {
      const [low, high] = [start, start + width].map((x) => x * 10 ** exponent);
      const ticks = linearTicks([low, high], 5);
      expect(ticks.length).toBeGreaterThan(1);
      for (const { value, label } of ticks)
        expect((read(label) - value) / (high - low)).toBeCloseTo(0, 5);
      for (const { value, label } of logTicks([10 ** exponent, 10 ** (exponent + width / 9)], 6)) {
        expect(read(label) / value).toBeCloseTo(1, 9);
      }
    }),
    { seed: 4 },
  );
});

import { interpolantSteepness } from '@seqls/elements';
import { expect, test } from 'vitest';

test('the steepest interpolant of samples within 1 is as the closed forms have it', () => {
  expect(interpolantSteepness(2, 1, 1).own).toBeCloseTo(2, 12);
  expect(interpolantSteepness(3, 1, 1).own).toBeCloseTo(2 * Math.SQRT2, 12);
  // The parabola through 1, −1 and 1 has the slope 16t − 8.
  expect(interpolantSteepness(2, 2, 2).own).toBeGreaterThanOrEqual(8 / Math.sqrt(3));
  expect(interpolantSteepness(2, 6, 6).rest).toBeCloseTo(0, 9);
});

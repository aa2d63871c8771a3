import { expect } from 'vitest';

export function expectNear(value, reference, tolerance) {
  expect(Math.abs(value / reference - 1), `${value} against ${reference}`).toBeLessThan(tolerance);
}

import { determinant } from '@seqls/mesh';
import { expect, test } from 'vitest';

test('a determinant is read from its place in an array', () => {
  expect(determinant(2, [9, 1, 2, 3, 5], 1)).toBe(-1);
  expect(determinant(3, [9, 2, -3, 1, 2, 7, -1, 1, 4, 5], 1)).toBe(112);
});

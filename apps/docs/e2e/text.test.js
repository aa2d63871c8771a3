import { parseProblemFile } from '@seqls/problem/file';
import { expect, test } from 'vitest';
import { withSettings } from '../playground/state/text.ts';

test('a setting is changed, added and removed around the comments', () => {
  const text = '# Mine\ndegree=1 # low\n\n# Walls\n[boundary]\ndefault.dirichlet = 0\n';
  const changed = withSettings(text, { degree: 2, tolerance: 0.001 });
  expect(changed).toBe(text.replace('degree=1 # low', 'degree = 2 # low\ntolerance = 1e-3'));
  expect(withSettings(changed, { tolerance: undefined })).toBe(text.replace('=1', ' = 2'));
});

test.each([
  '',
  '{ "degree": 1, "source": "x" }',
  '"degree" = 1',
  'probes = [\n  [0, 0],\n  [1, 1],\n]\ndegree = 1',
  'pressureDegree = 1\n[region.degree]\nsource = 1',
])('any layout keeps its other keys: %j', (text) => {
  const changes = { degree: 4, mesh: 'a "$&" b.msh' };
  const expected = { ...parseProblemFile(text), ...changes };
  expect(parseProblemFile(withSettings(text, changes))).toEqual(expected);
});

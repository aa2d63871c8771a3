import { expect, test } from 'vitest';
import { folderWith } from './command.js';

const SLAB = `mesh = "square.msh"
parameters = { P = 4, k = "P/2", at = 0 }
conductivity = "k"
region.clay.power = "P"
probes = [["at", 0.5]]
boundary = { right.dirichlet = 0, default.neumann = 0 }
`;

test('--set overrides a parameter wherever it is used', () => {
  const { json, refusal } = folderWith({ 'slab.toml': SLAB });
  // u = P(1 − x²)/2k.
  const report = json('solve slab.toml --set P=6 --set at=1/2');
  expect(report.outflow.right).toBeCloseTo(6, 8);
  expect(report.probes[0].pressure).toBeCloseTo(0.75, 8);
  expect(refusal('solve slab.toml --set p=6')).toMatch(/--set p: .*Did you mean "P"/);
  expect(refusal('solve slab.toml --set P=2*Q')).toMatch(/--set P: .*unknown name "Q"/);
});

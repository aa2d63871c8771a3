import { expect, test } from 'vitest';
import { folderWith, records } from './command.js';

test('a study gives the same orders in every format', () => {
  const folder = folderWith();
  const { stdout } = folder.ok(
    'study --mesh square.msh --exact sin(x+2*y) --flux patch --levels 3 --degrees 1,2 ' +
      '-o a.json -o a.csv -o a.tex -o a.md -o a.svg',
  );
  const { rows } = JSON.parse(folder.read('a.json'));
  expect(rows.map(({ cells }) => cells)).toEqual([32, 128, 512, 32, 128, 512]);
  const order = rows[5].orders.fluxEnergy;
  expect(order).toBeCloseTo(2, 0);
  expect(records(folder.read('a.csv'))[5].fluxEnergyOrder).toBe(order);
  expect(stdout).toMatch(new RegExp(`^2 +512 +1,024 .* ${order.toFixed(2)} `, 'm'));
  expect(folder.read('a.tex')).toContain(`& ${order.toFixed(2)} &`);
  expect(folder.read('a.md')).toContain(` ${order.toFixed(2)} |`);
  expect(folder.read('a.svg')).toContain('flux, m = 2');
});

test('a study without an exact solution says that it estimates', () => {
  const { stdout } = folderWith().ok('study --mesh square.msh --source 1 --levels 2 --degree 1');
  expect(stdout).toMatch(/^Estimated errors/);
});

test("compare sets the shares beside the paper's claims", () => {
  const folder = folderWith();
  const { stdout } = folder.ok('compare --levels 2 --degrees 1 -o a.svg --against seconds');
  expect(stdout).toMatch(/^DLS +1 +246 +1,476 +2,214 /m);
  expect(stdout).toMatch(/^1 +\S+ +\d+% +\d+% +[\d.]+% +36%$/m);
  expect(stdout).toMatch(/^irrotational +1 +246 +1,230 /m);
  for (const label of ['seconds', 'irrotational, m = 1', 'conservative, m = 1'])
    expect(folder.read('a.svg')).toContain(`>${label}<`);
});

test('paper marks and explains the misprints', () => {
  const { stdout } = folderWith().ok('paper 3 --levels 1 --degrees 1 --scheme paper');
  expect(stdout).toContain('paper scheme, 1 of 5 levels');
  expect(stdout).toMatch(/^1 +246 .* 4.3807e-02 .* \*4.9822e-01 /m);
  expect(stdout).toContain('* Misprint: 4.9822e-01 contradicts its order');
});

test.each([
  ['study channel.toml --degrees 1,7', /--degrees: /],
  ['study channel.toml --levels 12', /memory/],
  ['compare channel.toml', /exact/],
  ['paper 6', /from 1 to 5/],
  ['paper --scheme papr', /--scheme: /],
])('"seqls %s" is refused', (line, message) => {
  expect(folderWith().refusal(line)).toMatch(message);
});

import { bytesInUse } from 'csparse-ts/runtime';
import { integral, measure, sum, termsOn, withSharedCopies } from '@seqls/assembly';
import { rectangle } from '@seqls/mesh';
import { expect, test } from 'vitest';
import { constant } from './projection.js';

const areaOf = async (mesh, tick) =>
  sum((await measure(termsOn(mesh).onCells(4, integral(constant(1))), tick))[0]);
const job = () => withSharedCopies(() => areaOf(rectangle({ cells: [8, 8] })));

test('work that always overlaps other work leaves no copies behind', async () => {
  await withSharedCopies(async () => {
    for (let count = 0; count < 3; count++) await job();
    expect(bytesInUse()).toBe(0);
  });
});

test('copies last from one pass to the next, and only within their scope', async () => {
  const mesh = rectangle({ cells: [8, 8] });
  await withSharedCopies(async () => {
    await areaOf(mesh);
    expect(bytesInUse()).toBeGreaterThan(0);
  });
  expect(bytesInUse()).toBe(0);
  await areaOf(mesh);
  expect(bytesInUse()).toBe(0);
});

test('work that ends does not free the copies of a pass that is running', async () => {
  let ticks = 0;
  async function interrupt() {
    const before = bytesInUse();
    await withSharedCopies(async () => ticks++);
    expect(bytesInUse()).toBe(before);
  }
  expect(await areaOf(rectangle({ cells: [30, 30], max: [2, 3] }), interrupt)).toBeCloseTo(6, 10);
  expect(ticks).toBeGreaterThan(1);
});

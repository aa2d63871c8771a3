import type { Basis } from '@seqls/spaces';

const tables = new WeakMap<Int32Array, Int32Array>();

/** For each monomial m below the basis' degree and each axis a: the index of ξ_a m, and its power of ξ_a. */
export function multiplesOf({ dim, recurrence }: Basis): Int32Array {
  let table = tables.get(recurrence);
  if (table) return table;
  const raised = (own: number[], axis: number): number[] => own.with(axis, own[axis] + 1);
  const powers = [Array<number>(dim).fill(0)];
  for (let at = 2; at < recurrence.length; at += 2)
    powers.push(raised(powers[recurrence[at]], recurrence[at + 1]));
  const indices = new Map(powers.map((own, i) => [`${own}`, i]));
  table = Int32Array.from(
    powers.flatMap((own) =>
      own.flatMap((power, axis) => {
        const index = indices.get(`${raised(own, axis)}`);
        return index === undefined ? [] : [index, power + 1];
      }),
    ),
  );
  tables.set(recurrence, table);
  return table;
}

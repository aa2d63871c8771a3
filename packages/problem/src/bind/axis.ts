import { valueOf } from '../formula/expression.ts';
import { counted } from '../mistakes.ts';
import type { Binder } from './binder.ts';
import type { Entry } from './entry.ts';
import { Rank } from './selection.ts';

/**
 * The entry that takes the faces on the axis from all others. They have no area, so nothing flows
 * through them and they cannot hold a value.
 */
export function claimAxis(
  binder: Binder,
  axis: Int32Array,
  entries: readonly Entry[],
  owners: Int32Array,
): Entry {
  const taken = new Int32Array(entries.length);
  for (const face of axis) {
    if (owners[face] >= 0) taken[owners[face]]++;
    owners[face] = entries.length;
  }
  entries.forEach(({ key, rank, condition }, index) => {
    const isSymmetry =
      condition.kind === 'neumann' &&
      (condition.fromExact || valueOf(condition.value.expression) === 0);
    if (taken[index] === 0 || rank === Rank.default || isSymmetry) return;
    if (owners.includes(index)) {
      const faces = counted(taken[index], 'face');
      binder.warnings.push(`${key} does not apply to its ${faces} on the axis.`);
      return;
    }
    const message =
      'lies on the axis, which has no area and takes no condition. Remove the entry, or give a wire or a well its radius.';
    binder.mistakes.push({ key, message });
  });

  let name = 'axis';
  const names = [...entries, ...binder.mesh.boundaries].map((other) => other.name);
  while (names.includes(name)) name += "'";
  const [key, value] = ['axisymmetric', binder.read(0, 'axisymmetric')];
  const condition = { kind: 'neumann', value, fromExact: false } as const;
  return { key, name, rank: Rank.where, members: axis, condition };
}

import type { Drawing } from './drawing.ts';
import type { Border, Column, Plan } from './paint.ts';

/** In the order of a box's entries. */
const SIDES = { 2: ['left', 'bottom', 'right', 'top'], 3: ['left', 'front', 'right', 'back'] };

/** Gives the unnamed faces on the bounding box the names that a generated grid has. */
export function nameSides({ dim, tolerance }: Drawing, plan: Plan): Plan {
  const { box, floor, roof } = plan;
  const withCaps = (column: Column): Column => {
    const capAt = (level: number) => {
      if (level === floor && column.solids[floor]) return 'bottom';
      return level === roof && column.solids[roof - 1] ? 'top' : undefined;
    };
    return { ...column, caps: column.caps.map((name, level) => name ?? capAt(level)) };
  };
  const borders = plan.borders.map((border): Border => {
    const { from, to, circle, left, right } = border;
    const liesOn = (_: string, k: number) =>
      !circle && [from, to].every((end) => Math.abs(end[k % 2] - box[k]) <= tolerance);
    const side = SIDES[dim].find(liesOn);
    const names = border.names.map((name, k) =>
      (left.solids[k] ?? right.solids[k]) ? (name ?? side) : undefined,
    );
    return { ...border, names, left: withCaps(left), right: withCaps(right) };
  });
  return { ...plan, borders };
}

// Changes to a drawing, each from one text to the next.
import { documentOf, type Path, valueAt } from '../text/document.ts';
import { withValue } from '../text/edit.ts';
import { tidy } from '../text/sliders.ts';
import type { Drawing, Figure, Point } from './figures.ts';
import { shifted, sum } from './moves.ts';

const listAt = (text: string, path: Path) =>
  (valueAt(documentOf(text).data, path) ?? []) as object[];

/** Whether points that were drawn with a tool enclose or span anything. */
export function isWhole(kind: Figure['kind'], [first, ...rest]: readonly Point[]): boolean {
  const differ = [0, 1].map((k) => rest.some((point) => point[k] !== first[k]));
  if (kind === 'probe') return true;
  if (kind === 'line' || kind === 'circle') return differ.some(Boolean);
  return differ.every(Boolean) && (kind === 'rectangle' || rest.length >= 2);
}

/** The text with one more figure, and the path of that figure. */
export function withFigure(
  text: string,
  { scale }: Drawing,
  kind: Figure['kind'],
  points: readonly Point[],
): { text: string; path: Figure['path'] } {
  const list = kind === 'line' ? 'lines' : kind === 'probe' ? 'probes' : 'shapes';
  const earlier = listAt(text, [list]);
  const [a, b] = points;
  const scaled = (point: Point) => point.map((x) => tidy(x * scale));
  const corner = (pick: typeof Math.min) => [0, 1].map((k) => pick(a[k], b[k]));
  const z = valueAt(earlier.at(-1), ['z']);
  const outs = new Set(earlier.map((line) => valueAt(line, ['out'])));
  const names = Array.from({ length: outs.size + 1 }, (_, i) => `line-${i + 1}.png`);
  const value = {
    rectangle: () => ({ rectangle: [corner(Math.min), corner(Math.max)], z }),
    circle: () => ({ circle: { center: a, radius: radiusOf(a, b) }, z }),
    polygon: () => ({ polygon: points, z }),
    line: () => ({ from: scaled(a), to: scaled(b), out: names.find((name) => !outs.has(name)) }),
    probe: () => scaled(a),
  }[kind]();
  const path = [list, earlier.length] as const;
  return { text: withValue(text, path, value), path };
}

/** Exact along an axis, and else to three digits. */
function radiusOf([x, y]: Point, to: Point): number {
  const [dx, dy] = [sum(to[0], -x), sum(to[1], -y)];
  return dx && dy ? Number(Math.hypot(dx, dy).toPrecision(3)) : Math.abs(dx || dy);
}

/** A polygon with a corner added after the ith. The new one keeps the formulas of that one. */
export function withCorner(text: string, { path, corners }: Figure, i: number, at: Point): string {
  const added = corners[i].map(({ typed, value }, k) => shifted(typed, sum(at[k], -value)));
  const polygon = listAt(text, [...path, 'polygon']);
  return withValue(text, [...path, 'polygon'], polygon.toSpliced(i + 1, 0, added));
}

export function withoutFigure(text: string, figure: Figure): string {
  const unnamed = figure.path[0] === 'shapes' ? (['region', 'boundary'] as const) : [];
  const bare = unnamed.reduce((next, table) => withName(next, figure, table, undefined), text);
  return withValue(bare, figure.path, undefined);
}

/**
 * A shape with another name for its region or its boundary. The old name's entry would then pick
 * nothing if no other shape has that name, so it passes to the new name, or goes.
 */
export function withName(
  text: string,
  { path }: Figure,
  table: 'region' | 'boundary',
  name: string | undefined,
): string {
  const { data } = documentOf(text);
  const old = valueAt(data, [...path, table]) as string | undefined;
  const renamed = withValue(text, [...path, table], name);
  const entry = old === undefined ? undefined : valueAt(data, [table, old]);
  const isUsed = listAt(renamed, ['shapes']).some((shape) => valueAt(shape, [table]) === old);
  if (old === undefined || !entry || isUsed || valueAt(entry, ['where'])) return renamed;
  const isNew = name !== undefined && valueAt(data, [table, name]) === undefined;
  const passed = Object.entries(isNew ? entry : {}).reduce(
    (next, [key, value]) => withValue(next, [table, name as string, key], value),
    renamed,
  );
  return withValue(passed, [table, old], undefined);
}

/** A boundary with one condition in place of any other. Without a table, the rest keeps its own. */
export function withCondition(text: string, name: string, kind?: string, value?: unknown): string {
  const { data } = documentOf(text);
  if (!kind) return withValue(text, ['boundary', name], undefined);
  const rest = valueAt(data, ['exact']) === undefined ? 0 : 'exact';
  const covered = valueAt(data, ['boundary'])
    ? text
    : withValue(text, ['boundary', 'default', 'dirichlet'], rest);
  const others = Object.keys(valueAt(data, ['boundary', name]) ?? {});
  return others
    .filter((key) => key !== kind && key !== 'where')
    .reduce(
      (next, key) => withValue(next, ['boundary', name, key], undefined),
      withValue(covered, ['boundary', name, kind], value),
    );
}

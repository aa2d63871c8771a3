import { InputError } from '@seqls/mesh';
import { type Box, boxAround, boxSearch } from '../plane/boxes.ts';
import { type Curve, extremes, pointAlong } from '../plane/curves.ts';
import { before, distance, turn } from '../plane/points.ts';
import { present } from '../present.ts';
import type { Point } from '../shape.ts';
import { arrange, type Outline } from './arrangement.ts';
import type { Drawing, Figure } from './drawing.ts';

/** What stands over a part of the plane. */
export interface Column {
  /** The figure that fills each slab, if any does. */
  readonly solids: readonly (Figure | undefined)[];
  /** The name of the horizontal face at each level. */
  readonly caps: readonly (string | undefined)[];
  readonly isEmpty: boolean;
  readonly cellSize: number;
}

/** A part of an outline that remains to be seen. */
export interface Border extends Curve {
  readonly left: Column;
  readonly right: Column;
  /** The name of its face in each slab. */
  readonly names: readonly (string | undefined)[];
  readonly cellSize: number;
}

/** The borders in the plane, and the bounds of the domain. */
export interface Plan {
  readonly borders: readonly Border[];
  readonly box: Box;
  /** The lowest and the highest level. */
  readonly floor: number;
  readonly roof: number;
}

function contains(outline: Outline, p: Point): boolean {
  if ('radius' in outline) return distance(outline.center, p) < outline.radius;
  let inside = false;
  outline.forEach((b, k) => {
    const a = before(outline, k);
    if (a[1] > p[1] !== b[1] > p[1] && turn(a, b, p) > 0 === b[1] > a[1]) inside = !inside;
  });
  return inside;
}

/** The figures that cover a place, in the order of painting. */
type Cover = readonly Figure[];

const inSlab = (cover: Cover, slab: number): Cover =>
  cover.filter(({ low, high }) => low <= slab && slab < high);

const solidOf = (cover: Cover) => (cover.at(-1)?.hole ? undefined : cover.at(-1));

const leastSize = (figures: readonly (Figure | undefined)[]) =>
  Math.min(...figures.map((figure) => figure?.cellSize ?? Infinity));

/**
 * The figures whose outlines remain on the face between two places, in the order of painting: those
 * that cover just one of them, and are not painted over on both sides.
 */
function remaining({ figures }: Drawing, one: Cover, other: Cover): Figure[] {
  if (!solidOf(one) && !solidOf(other)) return [];
  const rank = (figure?: Figure) => (figure ? figures.indexOf(figure) : -1);
  const earlierTop = Math.min(rank(one.at(-1)), rank(other.at(-1)));
  return [...one, ...other]
    .filter((f) => one.includes(f) !== other.includes(f) && rank(f) >= earlierTop)
    .sort((f, g) => rank(f) - rank(g));
}

/** The latest name that remains. Shapes of one region and one name are named as their union. */
function nameBetween(drawing: Drawing, one: Cover, other: Cover): string | undefined {
  const name = remaining(drawing, one, other).findLast((f) => f.boundary)?.boundary;
  const [a, b] = [solidOf(one), solidOf(other)];
  const joined = a && b && a.region === b.region && a.boundary === name && b.boundary === name;
  return joined ? undefined : name;
}

function columnOf(drawing: Drawing, cover: Cover): Column {
  const { dim, levels } = drawing;
  const solids = levels.slice(1).map((_, slab) => solidOf(inSlab(cover, slab)));
  const capAt = (_: number, k: number) =>
    nameBetween(drawing, inSlab(cover, k - 1), inSlab(cover, k));
  const caps = dim === 3 ? levels.map(capAt) : [];
  return { solids, caps, isEmpty: !solids.some(Boolean), cellSize: leastSize(solids) };
}

const differ = (a: readonly unknown[], b: readonly unknown[]) => a.some((x, k) => x !== b[k]);

/** Paints the figures in turn, and keeps the edges that have different things on their sides. */
export function paint(drawing: Drawing): Plan {
  const { figures, levels, tolerance } = drawing;
  const outlines = figures.map(({ outline }) => outline);
  const search = boxSearch(
    outlines.map((o) =>
      'radius' in o ? boxAround([o.center], o.radius + 4 * tolerance) : boxAround(o, 4 * tolerance),
    ),
  );
  const edges = arrange(outlines, tolerance);
  const through = new Map<Point, number[]>();
  for (const { from, to, sides } of edges) {
    for (const end of [from, to]) through.set(end, [...(through.get(end) ?? []), ...sides.keys()]);
  }
  const borders = edges.flatMap(({ sides, ...curve }): Border[] => {
    const middle = pointAlong(curve, 0.5);
    const near = search(boxAround([middle]));
    // An end that is not on an outline is clear of it, while the middle may be within rounding.
    const isWithin = (i: number) =>
      contains(
        outlines[i],
        [curve.from, curve.to].find((p) => !present(through.get(p)).includes(i)) ?? middle,
      );
    const [one, other] = [1, -1].map((side) =>
      near
        .filter((i) => (sides.has(i) ? sides.get(i) === side : isWithin(i)))
        .map((i) => figures[i]),
    );
    const [left, right] = [columnOf(drawing, one), columnOf(drawing, other)];
    if (!differ(left.solids, right.solids) && !differ(left.caps, right.caps)) return [];
    const faces = levels.slice(1).map((_, k) => [inSlab(one, k), inSlab(other, k)] as const);
    const names = faces.map((face) => nameBetween(drawing, ...face));
    const cellSize = leastSize(faces.flatMap((face) => remaining(drawing, ...face)));
    return [{ ...curve, left, right, names, cellSize }];
  });
  if (borders.length === 0) {
    throw new InputError(
      'The domain is empty: the holes remove all of it. A hole removes what comes before it.',
    );
  }
  const filled = levels.map((_, k) => borders.some((b) => b.left.solids[k] ?? b.right.solids[k]));
  const box = boxAround(borders.flatMap(extremes));
  return { borders, box, floor: filled.indexOf(true), roof: filled.lastIndexOf(true) + 1 };
}

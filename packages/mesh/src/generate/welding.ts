import { boundingBoxes, BoxTree } from '../geometry/boxes.ts';
import { distance, meanPoint, pointAt } from '../geometry/points.ts';
import { flatten, isConvex } from '../geometry/polygon.ts';
import { uniformLists } from '../lists.ts';
import type { Domain } from './domains.ts';

/** Points closer than this are one point that two cells computed differently. */
const COINCIDENT = 1e-10;

function withoutRepeats(ring: readonly number[]): number[] {
  return ring.filter((v, k) => v !== ring[(k + 1) % ring.length]);
}

/** Makes polygons that each have their own points share them. */
export function weld(p: Float64Array, rings: readonly number[][]): number[][] {
  const first = new Int32Array(p.length / 2).map((_, v) => v);
  const tree = new BoxTree(2, boundingBoxes(p, 2, uniformLists(first, 1)));
  for (let v = 0; v < first.length; v++) {
    if (first[v] < v) continue;
    const point = pointAt(p, 2, v);
    tree.search(point, point, COINCIDENT, (w) => (first[w] = Math.min(first[w], v)));
  }
  return rings.map((ring) => withoutRepeats(ring.map((v) => first[v])));
}

/** How firmly a point is held: 2 at a corner, 1 on a side and 0 inside. */
function hold(domain: Domain, [x, y]: readonly number[]): number {
  if (domain.corners.some((corner) => corner[0] === x && corner[1] === y)) return 2;
  return domain.depth(x, y) < COINCIDENT ? 1 : 0;
}

/** Where the ends of an edge can meet without changing the domain, best first. */
function meetingPoints(domain: Domain, p: Float64Array, a: number, b: number): number[][] {
  const ends = [pointAt(p, 2, a), pointAt(p, 2, b)];
  const holds = ends.map((end) => hold(domain, end));
  if (holds[0] !== holds[1]) return [ends[holds[0] > holds[1] ? 0 : 1]];
  const middle = meanPoint(p, 2, [a, b]);
  if (hold(domain, middle) === holds[0]) return [middle, ...ends];
  return domain.corners.length === 0 ? ends : [];
}

/** Shrinks edges below a length to points, in place, wherever all cells stay convex. */
export function collapseShortEdges(
  domain: Domain,
  p: Float64Array,
  rings: number[][],
  shortest: number,
) {
  const around = new Map<number, number[]>();
  rings.forEach((ring, cell) => {
    for (const v of ring) if (!around.get(v)?.push(cell)) around.set(v, [cell]);
  });
  const collapse = (a: number, b: number) => {
    const cells = [...new Set([a, b].flatMap((v) => around.get(v) ?? []))];
    const merged = cells.map((cell) => withoutRepeats(rings[cell].map((v) => (v === b ? a : v))));
    const before = pointAt(p, 2, a);
    for (const point of meetingPoints(domain, p, a, b)) {
      p.set(point, 2 * a);
      if (!merged.every((ring) => ring.length >= 3 && isConvex(flatten(p, 2, ring), 1e-9)))
        continue;
      cells.forEach((cell, k) => (rings[cell] = merged[k]));
      around.set(a, cells);
      return true;
    }
    p.set(before, 2 * a);
    return false;
  };
  for (let cell = 0; cell < rings.length; cell++) {
    for (let k = 0; k < rings[cell].length; k++) {
      const a = rings[cell][k];
      const b = rings[cell][(k + 1) % rings[cell].length];
      if (distance(p, 2, a, b) < shortest && collapse(a, b)) k = -1;
    }
  }
}

import { boxAround, boxSearch, meetingPairs } from '../plane/boxes.ts';
import { type Circle, type Curve, onCircle, pointAlong } from '../plane/curves.ts';
import { bearing, before, distance, foot } from '../plane/points.ts';
import { present } from '../present.ts';
import type { Point } from '../shape.ts';
import { crossings, distanceToStroke, type Stroke } from './crossings.ts';

/** The corners of a polygon, anticlockwise, or a circle. */
export type Outline = readonly Point[] | Circle;

/** A part of one or more outlines that no other outline meets, but at its ends. */
export interface Edge extends Curve {
  /** For each of these outlines, 1 if its inside is on the left, −1 on the right, 0 if it returns. */
  readonly sides: Map<number, number>;
}

/** The points, without those that are within the tolerance of an earlier one. */
function distinct(points: readonly Point[], tolerance: number): Point[] {
  const search = boxSearch(points.map((p) => boxAround([p])));
  const merged = new Uint8Array(points.length);
  return points.filter((p, i) => {
    if (merged[i]) return false;
    for (const j of search(boxAround([p], tolerance))) {
      if (distance(p, points[j]) <= tolerance) merged[j] = 1;
    }
    return true;
  });
}

/** A stroke, cut at the vertices on it. A circle gets at least two. */
function cut(stroke: Stroke, stops: Point[]): Curve[] {
  if (!('radius' in stroke)) {
    stops.sort((p, q) => foot(...stroke, p) - foot(...stroke, q));
    return stops.slice(1).map((to, k) => ({ from: stops[k], to }));
  }
  const angleOf = (p: Point) => bearing(stroke.center, p);
  if (stops.length === 0) stops.push(onCircle(stroke, 0));
  if (stops.length === 1) stops.push(onCircle(stroke, angleOf(stops[0]) + Math.PI));
  stops.sort((p, q) => angleOf(p) - angleOf(q));
  return stops.map((to, k) => ({ from: before(stops, k), to, circle: stroke }));
}

/** Cuts the outlines where they meet, and makes one edge of parts that coincide. */
export function arrange(outlines: readonly Outline[], tolerance: number): Edge[] {
  const owners = new Map<Stroke, number[]>();
  outlines.forEach((outline, owner) => {
    if ('radius' in outline) owners.set(outline, [...(owners.get(outline) ?? []), owner]);
    else outline.forEach((p, k) => owners.set([before(outline, k), p], [owner]));
  });
  const strokes = [...owners.keys()];
  // A point moves by up to the tolerance when it merges, and may have been that far off before.
  const reach = 2 * tolerance;
  const boxes = strokes.map((stroke) =>
    'radius' in stroke
      ? boxAround([stroke.center], stroke.radius + reach)
      : boxAround(stroke, reach),
  );
  const points = outlines.flatMap((outline) => ('radius' in outline ? [] : outline));
  for (const [i, j] of meetingPairs(boxes)) {
    points.push(...crossings(strokes[i], strokes[j], tolerance));
  }
  const vertices = points.length > 0 ? distinct(points, tolerance) : [];
  const search = points.length > 0 ? boxSearch(vertices.map((p) => boxAround([p]))) : () => [];

  const edges: Edge[] = [];
  const leaving = new Map<Point, Edge[]>();
  const edgeFor = (curve: Curve): Edge => {
    const middle = pointAlong(curve, 0.5);
    const twin = (from: Point, to: Point) =>
      leaving
        .get(from)
        ?.find((edge) => edge.to === to && distance(pointAlong(edge, 0.5), middle) <= reach);
    const known = twin(curve.from, curve.to) ?? twin(curve.to, curve.from);
    if (known) return known;
    const edge = { ...curve, sides: new Map<number, number>() };
    edges.push(edge);
    leaving.set(edge.from, [...(leaving.get(edge.from) ?? []), edge]);
    return edge;
  };
  strokes.forEach((stroke, i) => {
    const near = search(boxes[i]).map((v) => vertices[v]);
    const stops = near.filter((p) => distanceToStroke(stroke, p) <= reach);
    for (const curve of cut(stroke, stops)) {
      const { from, sides } = edgeFor(curve);
      for (const owner of present(owners.get(stroke))) {
        sides.set(owner, (sides.get(owner) ?? 0) + (from === curve.from ? 1 : -1));
      }
    }
  });
  return edges;
}

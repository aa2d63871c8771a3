import Constrainautor from '#constrainautor';
import { InputError } from '@seqls/mesh';
import Delaunator from 'delaunator';
import type { Column } from '../drawing/paint.ts';
import { boxAround, longerSide } from '../plane/boxes.ts';
import { formatPoint } from '../plane/points.ts';
import { present } from '../present.ts';
import type { Point } from '../shape.ts';
import type { Chord } from './chords.ts';
import {
  addWall,
  rotations,
  type Triangle,
  Triangulation,
  type Vertex,
  vertexAt,
} from './triangulation.ts';

/** Outlines that are about as far apart as the tolerance were joined in one place and not another. */
export class Tangle extends InputError {
  constructor(near: Point, cause?: unknown) {
    super(
      `Outlines near ${formatPoint(near)} are too close to be told apart, and too far apart to ` +
        'be the same. Make them meet, or part them.',
      { cause },
    );
  }
}

/** Gives a column to all the triangles that can be reached from the left of ab. */
function flood(a: Vertex, b: Vertex, column: Column): void {
  const stack = [a.triangles.get(b)];
  while (stack.length > 0) {
    const triangle = stack.pop();
    if (!triangle) throw new Tangle(a.at);
    if (triangle.column) continue;
    triangle.column = column;
    for (const [p, q] of rotations(triangle)) if (!p.walls.has(q)) stack.push(q.triangles.get(p));
  }
}

/** The constrained Delaunay triangulation of the chords, in a frame, and the vertex at each end. */
export function constrain(chords: readonly Chord[]) {
  const ends = [...new Set(chords.flatMap(({ from, to }) => [from, to]))];
  const size = longerSide(boxAround(ends));
  const [x0, y0, x1, y1] = boxAround(ends, size);
  const points: Point[] = [...ends, [x0, y0], [x1, y0], [x1, y1], [x0, y1]];
  const numbers = new Map(points.map((p, i) => [p, i]));

  // Delaunator has an absolute tolerance. A power of two scales without rounding.
  const scale = 2 ** -Math.round(Math.log2(size));
  const delaunay = new Delaunator(Float64Array.from(points.flat(), (x) => scale * x));
  const constrainer = new Constrainautor(delaunay);
  for (const { from, to } of chords) {
    try {
      constrainer.constrainOne(present(numbers.get(from)), present(numbers.get(to)));
    } catch (cause) {
      throw new Tangle(from, cause);
    }
  }
  constrainer.delaunify(true);

  const triangulation = new Triangulation();
  const list = points.map(vertexAt);
  for (let k = 0; k < delaunay.triangles.length; k += 3) {
    const [a, c, b] = delaunay.triangles.subarray(k, k + 3);
    triangulation.add([list[a], list[b], list[c]]);
  }
  const vertices = new Map(list.map((vertex) => [vertex.at, vertex]));
  const walls = chords.map(({ from, to, border, circle }) => {
    const [a, b] = [from, to].map((end) => present(vertices.get(end)));
    addWall(a, b, { border, circle });
    return { a, b, border };
  });
  for (const { a, b, border } of walls) {
    if (!border.left.isEmpty) flood(a, b, border.left);
    if (!border.right.isEmpty) flood(b, a, border.right);
  }
  for (const { a, b, border } of walls) {
    const holds = (triangle: Triangle | undefined, { solids }: Column) =>
      solids.every((solid, slab) => triangle?.column?.solids[slab] === solid);
    if (!holds(a.triangles.get(b), border.left) || !holds(b.triangles.get(a), border.right)) {
      throw new Tangle(a.at);
    }
  }
  return { triangulation, vertices };
}

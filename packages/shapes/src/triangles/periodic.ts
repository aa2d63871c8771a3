import type { Box } from '../plane/boxes.ts';
import type { Point } from '../shape.ts';
import type { Triangulation, Vertex } from './triangulation.ts';

/** Gives each side of the box a vertex wherever the opposite side has one, and a wall passes. */
export function matchOppositeSides(
  triangulation: Triangulation,
  box: Box,
  tolerance: number,
): void {
  for (const axis of [0, 1]) {
    const along = (vertex: Vertex): number => vertex.at[1 - axis];
    const verticesOn = (level: number): Vertex[] =>
      [...new Set([...triangulation.triangles].flatMap(({ corners }) => corners))]
        .filter(({ at, walls }) => walls.size > 0 && Math.abs(at[axis] - level) <= tolerance)
        .sort((a, b) => along(a) - along(b));
    const sides = [box[axis], box[2 + axis]].map(verticesOn);
    const places = sides.map((side) => side.map(along));

    sides.forEach((side, k) => {
      for (let i = 1; i < side.length; i++) {
        const end = side[i];
        let start = side[i - 1];
        if (!start.walls.has(end) || start.walls.get(end)?.circle) continue;
        for (const place of places[1 - k]) {
          if (place <= along(start) + tolerance || place >= along(end) - tolerance) continue;
          const point: Point = axis === 0 ? [start.at[0], place] : [place, start.at[1]];
          start = triangulation.splitWall(start, end, point)[0]?.corners[0] ?? start;
        }
      }
    });
  }
}

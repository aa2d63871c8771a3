import type { Box, Point } from '../drawing/shapes.ts';

/** The side of the squares in which distances are kept, in CSS pixels. */
const PITCH = 2;

/** How far each place of a picture is from the lines drawn so far, up to `reach`. */
export function createRoom(box: Box, reach: number) {
  const [columns, rows] = [box.width, box.height].map((length) => Math.ceil(length / PITCH) + 1);
  const squares = new Float32Array(columns * rows).fill(reach ** 2);
  const radius = Math.ceil(reach / PITCH);
  const columnOf = (x: number) =>
    Math.max(0, Math.min(columns - 1, Math.round((x - box.x) / PITCH)));
  const rowOf = (y: number) => Math.max(0, Math.min(rows - 1, Math.round((y - box.y) / PITCH)));
  return {
    at: (place: Point) => Math.sqrt(squares[rowOf(place[1]) * columns + columnOf(place[0])]),
    take([x, y]: Point): void {
      const [column, row] = [columnOf(x), rowOf(y)];
      const last = Math.min(columns - 1, column + radius);
      for (let j = Math.max(0, row - radius); j <= Math.min(rows - 1, row + radius); j++) {
        const dy = box.y + j * PITCH - y;
        for (let i = Math.max(0, column - radius); i <= last; i++) {
          const dx = box.x + i * PITCH - x;
          const squared = dx * dx + dy * dy;
          if (squared < squares[j * columns + i]) squares[j * columns + i] = squared;
        }
      }
    },
  };
}

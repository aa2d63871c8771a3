import { type Mesh, rectangle } from '@seqls/mesh';

function materialAt(x: number, y: number): string {
  if (x > 0.5 && x < 0.75 && y > 0.25) return 'clay';
  return x > 1 && x < 1.75 && y > 0.5 && y < 0.75 ? 'gravel' : 'sand';
}

/** Sand, with a wall of clay and a lens of gravel. */
export function aquifer(): Mesh {
  const grid = rectangle({ cells: [24, 12], max: [2, 1] });
  const centres = grid.cellCentroids;
  const cells = new Int32Array(grid.cellCount).map((_, cell) => cell);
  const regions = ['sand', 'clay', 'gravel'].map((name, i) => ({
    name,
    number: i + 1,
    members: cells.filter((cell) => materialAt(centres[2 * cell], centres[2 * cell + 1]) === name),
  }));
  return { ...grid, regions };
}

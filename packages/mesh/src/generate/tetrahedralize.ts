import { assemble } from '../build/assemble.ts';
import { CellBuilder } from '../build/cells.ts';
import { requireCount, requireRoom } from '../build/faults.ts';
import { PointBuilder } from '../geometry/points.ts';
import { listAt } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import { seededRandom } from '../random.ts';
import { box } from './grids.ts';
import { boxSides, nameSides } from './sides.ts';

/** Options of {@link tetrahedralize}. */
export interface TetrahedralizeOptions {
  /** The number of tetrahedra. From 100 upward it is met within 5%, and often to one cell. */
  readonly cells: number;
  /** Another seed gives another mesh. Defaults to 1. */
  readonly seed?: number;
}

/** How far a vertex may move along each axis, in grid steps. */
const JITTER = 0.07;

/** The finest grid of near-cubes that gives no more than `cells` tetrahedra, at 12 for each. */
function gridFor(cells: number): [number, number, number] {
  const n: [number, number, number] = [1, 1, 1];
  for (
    let axis = 0;
    12 * (n[0] * n[1] * n[2] * (n[axis] + 1)) <= cells * n[axis];
    axis = (axis + 1) % 3
  ) {
    n[axis]++;
  }
  return n;
}

/**
 * Tetrahedra in the unit cube, with the boundaries of `box`. They come from a body-centred cubic
 * lattice whose vertices are moved at random, so there are no slivers.
 */
export function tetrahedralize({ cells, seed = 1 }: TetrahedralizeOptions): Mesh {
  requireCount('cells', cells);
  requireRoom(cells);
  const random = seededRandom(seed);
  const n = gridFor(cells);
  const grid = box({ cells: n, shape: 'hexahedron' });
  const points = new PointBuilder(3, [...grid.vertices, ...grid.cellCentroids]);
  const out = new CellBuilder(cells);
  // A square of the boundary gives 2 tetrahedra, or 4 about its centre: the mix sets the count.
  let centres = Math.round((cells - 12 * grid.cellCount) / 2);
  let squares = grid.boundaryFaces.length;
  for (let face = 0; face < grid.faceCount; face++) {
    const ring = listAt(grid.faceVertices, face);
    const apex = grid.vertexCount + grid.faceCells[2 * face];
    const beyond = grid.faceCells[2 * face + 1];
    if (beyond >= 0 || random() * squares-- < centres) {
      if (beyond < 0) centres--;
      const hub = beyond < 0 ? points.addMean(ring) : grid.vertexCount + beyond;
      ring.forEach((v, k) => out.add([apex, v, ring[(k + 1) % 4], hub]));
    } else {
      const turn = Math.floor(2 * random());
      for (const k of [turn, turn + 2])
        out.add([apex, ring[k], ring[(k + 1) % 4], ring[(k + 2) % 4]]);
    }
  }
  const vertices = points
    .finish()
    .map((x, k) => (x === 0 || x === 1 ? x : x + (JITTER * (2 * random() - 1)) / n[k % 3]));
  return nameSides(assemble(out.toCells(3, vertices)), boxSides([0, 0, 0], [1, 1, 1]));
}

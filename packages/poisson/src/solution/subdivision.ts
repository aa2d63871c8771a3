import { type Mesh, type SampledFields, simplices } from '@seqls/mesh';
import { lattice } from '@seqls/spaces';

/** Points on a subdivision of some cells, with the cell of each point. */
export interface Subdivision extends Pick<SampledFields, 'dim' | 'points' | 'simplices' | 'cells'> {
  readonly pointCells: Int32Array;
}

/** Cuts each simplex of each cell into `steps`^dim equal ones. `cells` must ascend. */
export function subdivide(mesh: Mesh, steps: number, cells: Int32Array): Subdivision {
  const { dim } = mesh;
  const corners = dim + 1;
  const cut = simplices(mesh);
  const { offsets, indices } = cut.cells;
  const nodes = lattice(dim, steps);
  const pattern = latticeSimplices(nodes, steps);
  const count = cells.reduce((sum, cell) => sum + offsets[cell + 1] - offsets[cell], 0) / corners;
  const result = {
    dim,
    points: new Float64Array(count * nodes.length * dim),
    pointCells: new Int32Array(count * nodes.length),
    simplices: new Int32Array(count * pattern.length),
    cells: new Int32Array((count * pattern.length) / corners),
  };
  let [p, k] = [0, 0];
  for (const cell of cells) {
    for (let s = offsets[cell]; s < offsets[cell + 1]; s += corners) {
      for (let i = 0; i < pattern.length; i++, k++) {
        result.simplices[k] = p + pattern[i];
        result.cells[Math.floor(k / corners)] = cell;
      }
      for (const node of nodes) {
        for (let c = 0; c < dim; c++) {
          let x = 0;
          for (let a = 0; a < corners; a++)
            x += (node[a] / steps) * cut.points[dim * indices[s + a] + c];
          result.points[dim * p + c] = x;
        }
        result.pointCells[p++] = cell;
      }
    }
  }
  return result;
}

/**
 * Freudenthal's subdivision. From a lattice point, move one unit from each corner to the next, in
 * any order; the points on the way are a small simplex, oriented like the order's parity.
 */
function latticeSimplices(nodes: readonly number[][], steps: number): number[] {
  const dim = nodes[0].length - 1;
  const key = (node: readonly number[]): number => node.reduce((sum, n) => sum * (steps + 1) + n);
  const places = new Map(nodes.map((node, i) => [key(node), i]));
  function paths(
    node: number[],
    moves: number[],
    even: boolean,
  ): { path: number[]; even: boolean }[] {
    if (node.some((n) => n < 0)) return [];
    const here = places.get(key(node)) as number;
    if (moves.length === 0) return [{ path: [here], even }];
    return moves.flatMap((from, i) => {
      const next = node.with(from, node[from] - 1).with(from + 1, node[from + 1] + 1);
      const rest = paths(next, moves.toSpliced(i, 1), even === (i % 2 === 0));
      return rest.map((found) => ({ ...found, path: [here, ...found.path] }));
    });
  }
  const moves = Array.from({ length: dim }, (_, from) => from);
  return nodes
    .flatMap((node) => paths(node, moves, true))
    .flatMap(({ path: [a, b, ...rest], even }) => (even ? [a, b, ...rest] : [b, a, ...rest]));
}

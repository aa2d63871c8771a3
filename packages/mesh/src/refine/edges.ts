import { CellBuilder, cellsOf } from '../build/cells.ts';
import { outlinesOf, splitOutlines } from '../build/groups.ts';
import { listAt } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import type { Ring } from '../shapes.ts';
import { assembleRefined } from './ancestry.ts';
import { Midpoints } from './midpoints.ts';

/**
 * Halves some edges of a mesh of simplices in turn, each with all the cells around it.
 * @internal
 */
export function halveEdges(mesh: Mesh, edges: readonly (readonly [number, number])[]): Mesh {
  const midpoints = new Midpoints(cellsOf(mesh));
  for (const [a, b] of edges) midpoints.midpoint(a, b);

  function piecesOf(simplex: Ring): Ring[] {
    let [middle, ends] = [Infinity, [] as number[]];
    simplex.forEach((a, i) => {
      for (let j = 0; j < i; j++) {
        const own = midpoints.table.get(a, simplex[j]);
        if (own >= 0 && own < middle) [middle, ends] = [own, [i, j]];
      }
    });
    return ends.length > 0 ? ends.flatMap((i) => piecesOf(simplex.with(i, middle))) : [simplex];
  }

  const out = new CellBuilder(mesh.cellCount + 8 * edges.length);
  const children = new Int32Array(mesh.cellCount + 1);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (const piece of piecesOf(listAt(mesh.cellVertices, cell))) out.add(piece);
    children[cell + 1] = out.count;
  }
  const cells = out.toCells(mesh.dim, midpoints.points.finish());
  return assembleRefined(mesh, cells, splitOutlines(outlinesOf(mesh), piecesOf), children);
}

import { CellBuilder, cellsOf } from '../build/cells.ts';
import { requireCount, requireRoom } from '../build/faults.ts';
import { outlinesOf, splitOutlines } from '../build/groups.ts';
import { listCount } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import { assembleRefined, unsplit } from './ancestry.ts';
import { Splitter } from './splitter.ts';

/**
 * Splits every cell, `times` times over, at the midpoints of its edges. A triangle gives 4
 * triangles and a convex n-gon n quadrilaterals; any other polygon is cut into triangles first. A
 * tetrahedron, prism or hexahedron gives 8 of its kind, and any other polyhedron pyramids and
 * tetrahedra. Vertices keep their numbers, the children of a cell are consecutive, and groups and
 * cell data carry over.
 */
export function refine(mesh: Mesh, times = 1): Mesh {
  return refineWith(mesh, times);
}

/** The same, with a look at each level's splitter once it has split the cells. */
export function refineWith(mesh: Mesh, times: number, visit?: (splitter: Splitter) => void): Mesh {
  requireCount('The number of refinements', times, 0);
  if (times === 0) return mesh;
  const growth = 2 ** mesh.dim;
  requireRoom(mesh.cellCount * growth ** times);
  let cells = cellsOf(mesh);
  let outlines = outlinesOf(mesh);
  let descendants = unsplit(mesh.cellCount);
  for (let level = 0; level < times; level++) {
    const count = listCount(cells.cellVertices);
    const splitter = new Splitter(cells);
    const out = new CellBuilder(growth * count, growth * cells.cellVertices.indices.length);
    const children = new Int32Array(count + 1);
    for (let cell = 0; cell < count; cell++) {
      splitter.splitCell(cells, cell, out);
      children[cell + 1] = out.count;
    }
    outlines = splitOutlines(outlines, (face) => splitter.splitFace(face));
    visit?.(splitter);
    descendants = descendants.map((cell) => children[cell]);
    cells = out.toCells(mesh.dim, splitter.points.finish());
  }
  return assembleRefined(mesh, cells, outlines, descendants);
}

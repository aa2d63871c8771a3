import { listAt, ListBuilder } from '../../lists.ts';
import { firstEqualSets } from '../../matching.ts';
import { facesOfSolid } from '../../shapes.ts';
import { quoted } from '../text.ts';
import type { Draft, Elements } from './draft.ts';

/** Notes on lines and surfaces that are no edge or face of any cell, such as beams and shells. */
export function noteStrays(draft: Draft, meshDim: number): string[] {
  return [1, 2].flatMap((dim) => {
    const elements = draft.elements[dim];
    if (dim >= meshDim || elements.count === 0) return [];
    const stray = findStrays(draft, dim, meshDim);
    const count = stray.reduce((sum, flag) => sum + flag, 0);
    if (count === 0) return [];
    const groups = [...elements.groups.values()]
      .filter(({ members }) => members.view().some((member) => stray[member]))
      .map(({ name, number }) => quoted(name ?? String(number)));
    const [kind, side] = dim === 1 ? ['line', 'edge'] : ['surface', 'face'];
    const elementsAre = count === 1 ? 'element that is' : 'elements that are';
    const where = groups.length > 0 ? `, in ${groups.slice(0, 8).join(', ')}` : '';
    return [`Left out ${count} ${kind} ${elementsAre} no ${side} of a cell${where}.`];
  });
}

/** 1 for each element of a dimension whose vertices are not those of a side of some cell. */
function findStrays({ elements, vertexCount }: Draft, dim: number, meshDim: number): Uint8Array {
  const corners = elements[dim].corners();
  const marked = new Uint8Array(vertexCount);
  for (const vertex of corners.indices) marked[vertex] = 1;

  const sets = new ListBuilder();
  forEachCellNear(elements[meshDim], marked, dim + 1, (vertices, cell) => {
    const faces = meshDim === 2 ? [vertices] : facesOf(elements[3], cell, vertices);
    for (const side of dim === 2 ? faces : faces.flatMap(edgesOf)) {
      if (side.every((vertex) => marked[vertex])) sets.add([...new Set(side)]);
    }
  });
  const sides = sets.count;
  for (let i = 0; i < elements[dim].count; i++) sets.add([...new Set(listAt(corners, i))]);
  const firsts = firstEqualSets(sets.finish(), vertexCount).subarray(sides);
  return Uint8Array.from(firsts, (first) => Number(first >= sides));
}

/** Visits the cells that have at least so many marked vertices. */
function forEachCellNear(
  cells: Elements,
  marked: Uint8Array,
  least: number,
  visit: (vertices: number[], cell: number) => void,
): void {
  const corners = cells.corners();
  const { offsets, indices } = corners;
  for (let cell = 0; cell < cells.count; cell++) {
    let count = 0;
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) count += marked[indices[k]];
    if (count >= least) visit(listAt(corners, cell), cell);
  }
}

function facesOf(solids: Elements, cell: number, vertices: number[]): number[][] {
  return solids.polyhedra.get(cell)?.map((face) => Array.from(face)) ?? facesOfSolid(vertices);
}

function edgesOf(ring: number[]): number[][] {
  return ring.map((vertex, k) => [vertex, ring[(k + 1) % ring.length]]);
}

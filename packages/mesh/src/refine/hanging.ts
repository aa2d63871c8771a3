import { CellBuilder, type Cells, cellsOf } from '../build/cells.ts';
import { CellError } from '../build/faults.ts';
import { type Outline, outlinesOf, splitOutlines } from '../build/groups.ts';
import { distance, doubleArea } from '../geometry/points.ts';
import { listAt, listCount } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import { facesOfSolid, type Ring } from '../shapes.ts';
import { assembleRefined, unsplit } from './ancestry.ts';
import { BLUNT, Splitter } from './splitter.ts';

/** A mesh seen as cells that do not list their hanging nodes, and the splits that made those. */
interface Hierarchy {
  readonly leaves: Cells;
  readonly splitter: Splitter;
  /** The groups of faces, by the faces of the first mesh. */
  readonly outlines: readonly Outline[];
}

export const hierarchies = new WeakMap<Mesh, Hierarchy>();

/**
 * The position of the inner vertex nearest to the middle of a chain, and its share of the way off.
 */
function middleOf({ vertices }: Mesh, chain: Ring): { at: number; offset: number } {
  const length = distance(vertices, 2, chain[0], chain[chain.length - 1]);
  const offsets = chain.map((v) => Math.abs(distance(vertices, 2, chain[0], v) / length - 0.5));
  const at = offsets.reduce((best, offset, k) => (k > 0 && offset < offsets[best] ? k : best), 1);
  return { at, offset: offsets[at] };
}

/** Enters the inner vertices of a straight chain as the results of halving it. */
function recordSplits(mesh: Mesh, splitter: Splitter, chain: Ring): void {
  if (chain.length < 3) return;
  const { at } = middleOf(mesh, chain);
  const [a, b] = [chain[0], chain[chain.length - 1]];
  // The cell across may have listed the same chain, and broken a tie the other way.
  if (splitter.isSplit(a, b)) return;
  splitter.table.set(a, b, chain[at]);
  recordSplits(mesh, splitter, chain.slice(0, at + 1));
  recordSplits(mesh, splitter, chain.slice(at));
}

/** The true corners of a polygon. A side with no vertex near its middle keeps all that it has. */
function recoverCorners(mesh: Mesh, splitter: Splitter, cell: number): Ring {
  const ring = listAt(mesh.cellVertices, cell);
  const n = ring.length;
  const turns = ring.flatMap((v, k) => {
    const [before, after] = [ring[(k + n - 1) % n], ring[(k + 1) % n]];
    const reach = distance(mesh.vertices, 2, before, v) * distance(mesh.vertices, 2, v, after);
    const bend = Math.abs(doubleArea(mesh.vertices, before, v, after));
    return bend > BLUNT * Math.min(reach, mesh.cellMeasures[cell] / n) ? [k] : [];
  });
  if (turns.length === n || turns.length < 3) return ring;
  return turns.flatMap((start, k) => {
    const chain = [...ring, ...ring].slice(start, (turns[k + 1] ?? turns[0] + n) + 1);
    if (middleOf(mesh, chain).offset > 0.25) return chain.slice(0, -1);
    recordSplits(mesh, splitter, chain);
    return [chain[0]];
  });
}

/** For a mesh that was not made here. In 3D its cells are taken as they are. */
function recoverHierarchy(mesh: Mesh): Hierarchy {
  const cells = cellsOf(mesh);
  const splitter = new Splitter(cells);
  const outlines = outlinesOf(mesh);
  if (mesh.dim === 3) return { leaves: cells, splitter, outlines };
  const leaves = new CellBuilder(mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++)
    leaves.add(recoverCorners(mesh, splitter, cell));
  return { leaves: leaves.toCells(2, mesh.vertices), splitter, outlines };
}

/** The polygon itself in 2D, and the faces in 3D. */
function ringsOf({ dim, cellVertices, polyhedra }: Cells, cell: number): readonly Ring[] {
  const vertices = listAt(cellVertices, cell);
  return dim === 2 ? [vertices] : (polyhedra.get(cell) ?? facesOfSolid(vertices));
}

/** A face in 3D counts as split once all its edges are: a rule that both its cells can apply. */
function subfaces(splitter: Splitter, ring: Ring): Ring[] | undefined {
  const isSplit = splitter.points.dim === 3 && splitter.splitEdges(ring) === ring.length;
  return isSplit ? splitter.splitFace(ring) : undefined;
}

/** The faces of the mesh that cover a face of a leaf. */
function cover(splitter: Splitter, ring: Ring): Ring[] {
  if (ring.length === 2) return splitter.segments(ring);
  return (
    subfaces(splitter, ring)?.flatMap((part) => cover(splitter, part)) ?? [splitter.around(ring)]
  );
}

/** Whether a neighbour across this ring or one of its edges is two levels finer. */
function isUnbalanced(splitter: Splitter, ring: Ring): boolean {
  if (splitter.splitEdges(ring) === 0) return false;
  if (ring.some((v, k) => splitter.along(v, ring[(k + 1) % ring.length]).length > 2)) return true;
  return subfaces(splitter, ring)?.some((part) => splitter.splitEdges(part) > 0) ?? false;
}

/** Splits the marked leaves and those that 2:1 balance then requires, each at most once. */
function splitLeaves(leaves: Cells, splitter: Splitter, marked: Uint8Array) {
  const young = new CellBuilder();
  const starts = new Int32Array(marked.length);
  const ends = new Int32Array(marked.length);
  const split = (cell: number) => {
    starts[cell] = young.count;
    splitter.splitCell(leaves, cell, young);
    ends[cell] = young.count;
  };
  marked.forEach((mark, cell) => mark && split(cell));
  for (let settled = 0; settled < young.count;) {
    settled = young.count;
    for (let cell = 0; cell < marked.length; cell++) {
      if (ends[cell] === 0 && ringsOf(leaves, cell).some((ring) => isUnbalanced(splitter, ring)))
        split(cell);
    }
  }
  const born = young.toCells(leaves.dim, leaves.vertices);
  const out = new CellBuilder(marked.length + young.count);
  const children = new Int32Array(marked.length + 1);
  for (let cell = 0; cell < marked.length; cell++) {
    if (ends[cell] === 0) out.copy(leaves, cell);
    for (let child = starts[cell]; child < ends[cell]; child++) out.copy(born, child);
    children[cell + 1] = out.count;
  }
  return { cells: out.toCells(leaves.dim, leaves.vertices), children };
}

/** Gives each leaf the vertices and faces that its finer neighbours have on its surface. */
function absorb(leaves: Cells, splitter: Splitter): Cells {
  const count = listCount(leaves.cellVertices);
  const out = new CellBuilder(count);
  for (let cell = 0; cell < count; cell++) {
    const rings = ringsOf(leaves, cell);
    if (rings.every((ring) => splitter.splitEdges(ring) === 0)) out.copy(leaves, cell);
    else if (leaves.dim === 2) out.add(splitter.around(rings[0]));
    else out.addPolyhedron(rings.flatMap((ring) => cover(splitter, ring)));
  }
  return out.toCells(leaves.dim, splitter.points.finish());
}

/**
 * Splits cells as `refine` does, and lets their neighbours absorb the hanging nodes. A cell that is
 * thinner than its faces are warped may cross itself once only some of them are split: it is then
 * split too.
 */
export function refineWithHangingNodes(mesh: Mesh, marked: Uint8Array): Mesh {
  const before = hierarchies.get(mesh) ?? recoverHierarchy(mesh);
  // The vertices may have been moved since.
  let leaves = { ...before.leaves, vertices: mesh.vertices };
  const splitter = new Splitter(leaves, before.splitter);
  let descendants = unsplit(mesh.cellCount);
  for (;;) {
    const { cells, children } = splitLeaves(leaves, splitter, marked);
    const absorbed = absorb(cells, splitter);
    const outlines = splitOutlines(before.outlines, (face) => cover(splitter, face));
    leaves = { ...cells, vertices: absorbed.vertices };
    descendants = descendants.map((cell) => children[cell]);
    try {
      const refined = assembleRefined(mesh, absorbed, outlines, descendants);
      hierarchies.set(refined, { leaves, splitter, outlines: before.outlines });
      return refined;
    } catch (error) {
      const hasHangingNodes = (cell: number) => absorbed.polyhedra.has(cell);
      if (!(error instanceof CellError && error.cells.some(hasHangingNodes))) throw error;
      marked = new Uint8Array(listCount(leaves.cellVertices));
      for (const cell of error.cells.filter(hasHangingNodes)) marked[cell] = 1;
    }
  }
}

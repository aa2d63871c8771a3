import type { BoundaryDescription, GroupDescription, RegionDescription } from '../description.ts';
import { listAt, ListBuilder, listCount } from '../lists.ts';
import { firstEqualSets } from '../matching.ts';
import type { Group, Lists, Mesh } from '../mesh.ts';
import { checkedLists, requireIndices } from './intake.ts';
import type { Topology } from './topology.ts';

/** A boundary by the vertices of its faces, which outlasts any change in their numbers. */
export interface Outline extends GroupDescription {
  readonly faces: Lists;
}

function nameOf({ name, number }: GroupDescription, position: number): string {
  return name || String(number ?? position + 1);
}

/** Sorts members and drops repeats and negative ones, in place. */
function ascending(members: Int32Array): Int32Array {
  let sorted = true;
  for (let k = 0; k < members.length; k++) sorted &&= members[k] > (k > 0 ? members[k - 1] : -1);
  return sorted ? members : members.sort().filter((m, k) => m >= 0 && m !== members[k - 1]);
}

/** One group for each name, in order of first mention. */
function merge(
  groups: readonly GroupDescription[],
  members: readonly ArrayLike<number>[],
): Group[] {
  const byName = new Map<string, number[]>();
  groups.forEach((group, i) => {
    const name = nameOf(group, i);
    if (!byName.get(name)?.push(i)) byName.set(name, [i]);
  });
  return Array.from(byName, ([name, parts]) => {
    const all = new Int32Array(parts.reduce((sum, i) => sum + members[i].length, 0));
    let at = 0;
    for (const i of parts) {
      all.set(members[i], at);
      at += members[i].length;
    }
    const number = parts.map((i) => groups[i].number).find((n) => n !== undefined);
    return { name, ...(number === undefined ? {} : { number }), members: ascending(all) };
  });
}

/** `numbers` takes a cell of the description to its cell of the mesh, where the two differ. */
export function resolveRegions(
  regions: readonly RegionDescription[],
  cellCount: number,
  numbers?: Int32Array,
): Group[] {
  const members = regions.map((region, i) => {
    const { cells } = region;
    requireIndices(cells, numbers?.length ?? cellCount, `Region "${nameOf(region, i)}"`, 'cell');
    return numbers ? new Int32Array(cells).map((cell) => numbers[cell]) : cells;
  });
  return merge(regions, members);
}

/** For each list of faces, the boundary face with the same vertices as each, or −1. */
function findFaces(mesh: Topology, lists: readonly Lists[], numbers?: Int32Array): Int32Array[] {
  const { boundaryFaces, vertexCount } = mesh;
  const sets = new ListBuilder();
  for (const face of boundaryFaces) sets.add(listAt(mesh.faceVertices, face));
  const starts = lists.map((faces) => {
    const start = sets.count;
    for (let i = 0; i < listCount(faces); i++) {
      const set = listAt(faces, i).map((v) => (numbers ? numbers[v] : v));
      sets.add(set.includes(-1) ? [] : set.filter((v, k) => set.indexOf(v) === k));
    }
    return start;
  });
  const first = firstEqualSets(sets.finish(), vertexCount);
  return starts.map((start, i) =>
    first
      .slice(start, starts[i + 1])
      .map((k) => (k < boundaryFaces.length ? boundaryFaces[k] : -1)),
  );
}

function facesWithin(mesh: Topology, vertices: ArrayLike<number>, numbers?: Int32Array) {
  const set = new Set(Array.from(vertices, (v) => (numbers ? numbers[v] : v)));
  const { offsets, indices } = mesh.faceVertices;
  return mesh.boundaryFaces.filter((face) => {
    for (let k = offsets[face]; k < offsets[face + 1]; k++) if (!set.has(indices[k])) return false;
    return true;
  });
}

/** `numbers` takes a vertex of the description to its vertex of the mesh, where the two differ. */
export function resolveBoundaries(
  mesh: Topology,
  boundaries: readonly BoundaryDescription[],
  numbers?: Int32Array,
): Group[] {
  if (boundaries.length === 0) return [];
  const bound = numbers?.length ?? mesh.vertexCount;
  const lists = boundaries.map((boundary, i) => {
    const owner = `Boundary "${nameOf(boundary, i)}"`;
    requireIndices(boundary.vertices ?? [], bound, owner, 'vertex');
    return checkedLists(boundary.faces ?? [], bound, () => owner);
  });
  const members = findFaces(mesh, lists, numbers).map((found, i) => {
    const { vertices } = boundaries[i];
    return vertices ? [...found, ...facesWithin(mesh, vertices, numbers)] : found;
  });
  return merge(boundaries, members);
}

export function outlinesOf({ boundaries, faceVertices }: Mesh): Outline[] {
  return boundaries.map(({ name, number, members }) => {
    const faces = new ListBuilder(members.length);
    for (const face of members) faces.add(listAt(faceVertices, face));
    return { name, number, faces: faces.finish() };
  });
}

/** The boundaries after each face has been replaced by its `pieces`. */
export function splitOutlines(
  outlines: readonly Outline[],
  pieces: (face: number[]) => readonly (readonly number[])[],
): Outline[] {
  return outlines.map((outline) => {
    const faces = new ListBuilder();
    for (let i = 0; i < listCount(outline.faces); i++) {
      for (const piece of pieces(listAt(outline.faces, i))) faces.add(piece);
    }
    return { ...outline, faces: faces.finish() };
  });
}

/** The regions after cell c has become the cells from `children[c]` up to `children[c + 1]`. */
export function splitRegions(regions: readonly Group[], children: Int32Array): Group[] {
  return regions.map((region) => {
    const size = region.members.reduce((sum, c) => sum + children[c + 1] - children[c], 0);
    const members = new Int32Array(size);
    let at = 0;
    for (const cell of region.members) {
      for (let child = children[cell]; child < children[cell + 1]; child++) members[at++] = child;
    }
    return { ...region, members };
  });
}

import type { BoundaryDescription, GroupDescription, RegionDescription } from '../description.ts';
import { listAt, ListBuilder, listCount } from '../lists.ts';
import { firstEqualSets } from '../matching.ts';
import type { Group, Lists, Mesh } from '../mesh.ts';
import { checkedLists, requireIndices } from './validation.ts';
import type { Topology } from './topology.ts';

export type FaceGroups = Pick<Mesh, 'boundaries' | 'interiorGroups'>;

/** A group by the vertices of its faces, which outlasts any change in their numbers. */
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

/** The faces all of whose vertices are in the lists. */
function candidateFaces(mesh: Topology, lists: readonly Lists[], numbers?: Int32Array): number[] {
  const listed = new Uint8Array(mesh.vertexCount);
  for (const { indices } of lists) for (const v of indices) listed[numbers ? numbers[v] : v] = 1;
  const { offsets, indices } = mesh.faceVertices;
  const faces = [];
  for (let face = 0; face < mesh.faceCount; face++) {
    let k = offsets[face];
    while (k < offsets[face + 1] && listed[indices[k]]) k++;
    if (k === offsets[face + 1]) faces.push(face);
  }
  return faces;
}

/** For each list of faces, the face of the mesh with the same vertices as each, or −1. */
export function findFaces(
  mesh: Topology,
  lists: readonly Lists[],
  numbers?: Int32Array,
): Int32Array[] {
  const candidates = candidateFaces(mesh, lists, numbers);
  const sets = new ListBuilder();
  for (const face of candidates) sets.add(listAt(mesh.faceVertices, face));
  const starts = lists.map((faces) => {
    const start = sets.count;
    for (let i = 0; i < listCount(faces); i++) {
      const set = listAt(faces, i).map((v) => (numbers ? numbers[v] : v));
      sets.add(set.includes(-1) ? [] : set.filter((v, k) => set.indexOf(v) === k));
    }
    return start;
  });
  const first = firstEqualSets(sets.finish(), mesh.vertexCount);
  return starts.map((start, i) =>
    first.slice(start, starts[i + 1]).map((k) => (k < candidates.length ? candidates[k] : -1)),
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
export function resolveFaceGroups(
  mesh: Topology,
  boundaries: readonly BoundaryDescription[],
  numbers?: Int32Array,
): FaceGroups {
  if (boundaries.length === 0) return { boundaries: [] };
  const bound = numbers?.length ?? mesh.vertexCount;
  const lists = boundaries.map((boundary, i) => {
    const owner = `Boundary "${nameOf(boundary, i)}"`;
    requireIndices(boundary.vertices ?? [], bound, owner, 'vertex');
    return checkedLists(boundary.faces ?? [], bound, () => owner);
  });
  const members = findFaces(mesh, lists, numbers).map((found, i) => {
    const { name, number, vertices } = boundaries[i];
    // Files that list every face give the number 0 to those that have no tag.
    const faces = number === 0 && !name ? found.filter((face) => !isInterior(mesh, face)) : found;
    return vertices ? [...faces, ...facesWithin(mesh, vertices, numbers)] : faces;
  });
  return divideFaceGroups(mesh, merge(boundaries, members));
}

const isInterior = ({ faceCells }: Topology, face: number) => faceCells[2 * face + 1] >= 0;

/** Parts each group into its boundary faces and its interior faces. */
export function divideFaceGroups(mesh: Topology, groups: readonly Group[]): FaceGroups {
  const part = (interior: boolean) =>
    groups.map((group) => ({
      ...group,
      members: group.members.filter((face) => isInterior(mesh, face) === interior),
    }));
  return {
    boundaries: part(false),
    interiorGroups: part(true).filter(({ members }) => members.length > 0),
  };
}

/** Each group with both its boundary faces and its interior faces. */
export function wholeFaceGroups({ boundaries, interiorGroups }: FaceGroups): readonly Group[] {
  if (!interiorGroups) return boundaries;
  const parts = [...boundaries, ...interiorGroups];
  return merge(
    parts,
    parts.map(({ members }) => members),
  );
}

export function outlinesOf(mesh: Mesh): Outline[] {
  const { faceVertices } = mesh;
  return wholeFaceGroups(mesh).map(({ name, number, members }) => {
    const faces = new ListBuilder(members.length);
    for (const face of members) faces.add(listAt(faceVertices, face));
    return { name, number, faces: faces.finish() };
  });
}

/** The groups after each face has been replaced by its `pieces`. */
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

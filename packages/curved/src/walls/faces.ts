import type { Group, Mesh } from '@seqls/mesh';

/**
 * The boundary, and the faces that part regions or have a name. Two faces have the same label
 * if they have the same names and part the same regions.
 */
export function wallsOf(mesh: Mesh): Map<number, number> {
  const { faceCells, faceCount, cellCount } = mesh;
  const names = memberships([...mesh.boundaries, ...(mesh.interiorGroups ?? [])], faceCount);
  const regions = memberships(mesh.regions, cellCount);
  const labels = new Map<string, number>();
  const walls = new Map<number, number>();
  for (let face = 0; face < faceCount; face++) {
    const inner = regions[faceCells[2 * face]];
    const outer = faceCells[2 * face + 1] < 0 ? -1 : regions[faceCells[2 * face + 1]];
    if (inner === outer && names[face] === 0) continue;
    const key = `${names[face]} ${Math.min(inner, outer)} ${Math.max(inner, outer)}`;
    if (!labels.has(key)) labels.set(key, labels.size);
    walls.set(face, labels.get(key) as number);
  }
  return walls;
}

/** A number that is the same for items that are in the same groups, and 0 for those in none. */
function memberships(groups: readonly Group[], count: number): Int32Array {
  const kinds = new Int32Array(count);
  let last = 0;
  for (const { members } of groups) {
    const joined = new Map<number, number>();
    for (const item of members) {
      if (!joined.has(kinds[item])) joined.set(kinds[item], ++last);
      kinds[item] = joined.get(kinds[item]) as number;
    }
  }
  return kinds;
}

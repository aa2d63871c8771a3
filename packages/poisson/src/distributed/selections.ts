import type { Mesh } from '@seqls/mesh';
import { anywhere, type Descendant, ownsCell, ownsFace } from '@seqls/mesh/parts';
import { type ProblemData, type ProblemPart, setupOf } from '@seqls/problem';

/**
 * Whether some `where` picks other cells or faces on a refined part than the pieces of what it
 * picks on the whole.
 */
export function picksOthers(
  whole: Mesh,
  { mesh, cells, faces }: Descendant,
  data: ProblemData,
): boolean {
  const [regions, boundaries] = [data.region, data.boundary].map((table) =>
    Object.entries(table ?? {}).flatMap(([name, entry]) =>
      entry?.where === undefined ? [] : name,
    ),
  );
  if (regions.length + boundaries.length === 0) return false;
  const [coarse, fine] = [whole, mesh].map((own) => {
    const setup = setupOf(own, data);
    return {
      cells: labelsOf(setup.regions, regions, own.cellCount),
      faces: labelsOf(setup.boundaries, boundaries, own.faceCount),
    };
  });
  return anywhere(
    mesh,
    fine.cells.some((label, cell) => ownsCell(mesh, cell) && label !== coarse.cells[cells[cell]]) ||
      fine.faces.some(
        (label, face) => ownsFace(mesh, face) && label !== (coarse.faces[faces[face]] ?? -1),
      ),
  );
}

/** For each item, the place in `names` of the part that has it, or −1. */
function labelsOf(
  parts: readonly ProblemPart[],
  names: readonly string[],
  count: number,
): Int32Array {
  const labels = new Int32Array(count).fill(-1);
  for (const { name, members } of parts) {
    const label = names.indexOf(name);
    for (const member of members) labels[member] = label;
  }
  return labels;
}

import type { BoundaryDescription, MeshDescription } from '../../description.ts';
import { InputError } from '../../errors.ts';
import type { Lists } from '../../mesh.ts';
import type { Draft, DraftGroup, Elements, Groups } from './draft.ts';
import { IntList } from './growing.ts';
import { flatten } from './plane.ts';

/** The elements of the highest dimension become cells, and those one below mark boundaries. */
export function describe(draft: Draft): MeshDescription {
  const dim = dimensionOf(draft);
  const cells = draft.elements[dim];
  const corners = cells.corners();
  const notes = [...draft.notes];
  if (cells.higherOrder > 0) {
    notes.push(
      `Only the corners of ${cells.higherOrder} higher-order cells are used, ` +
        'so curved edges become straight.',
    );
  }
  return {
    dim,
    vertices: dim === 3 ? draft.points() : flatten(draft.points(), corners.indices, notes),
    cells: corners,
    polyhedra: cells.polyhedra,
    cellLabels: cells.labels(),
    boundaries: boundariesOf(draft, dim),
    regions: listed(cells.groups).map(({ name, number, members }) => ({
      name,
      number,
      cells: members.view(),
    })),
    notes,
  };
}

function dimensionOf({ elements }: Draft): 2 | 3 {
  if (elements[3].count > 0) return 3;
  if (elements[2].count > 0) return 2;
  const found = elements[1].count > 0 ? 'only line elements' : 'no cells';
  throw new InputError(
    `the file holds ${found}, and a mesh needs 2D or 3D cells. Mesh the surface or the volume ` +
      '(in Gmsh: use -2 or -3, and put it in a Physical Surface or Physical Volume).',
  );
}

function boundariesOf(draft: Draft, dim: number): BoundaryDescription[] {
  const facets = draft.elements[dim - 1];
  return [
    ...listed(facets.groups).map(({ name, number, members }) => ({
      name,
      number,
      faces: select(facets, members.view()),
    })),
    ...listed(draft.nodeSets).map(({ name, number, members }) => ({
      name,
      number,
      vertices: members.view(),
    })),
  ];
}

/** Numbered groups in ascending order, then the others in the file's order. */
function listed(groups: Groups): DraftGroup[] {
  const rank = ({ number }: DraftGroup) => number ?? Number.MAX_VALUE;
  return [...groups.values()]
    .filter(({ members }) => members.length > 0)
    .sort((a, b) => rank(a) - rank(b));
}

function select(elements: Elements, members: Int32Array): Lists {
  const { offsets, indices } = elements.corners();
  const chosen = new IntList();
  const ends = new Int32Array(members.length + 1);
  members.forEach((member, k) => {
    for (let i = offsets[member]; i < offsets[member + 1]; i++) chosen.push(indices[i]);
    ends[k + 1] = chosen.length;
  });
  return { offsets: ends, indices: chosen.view() };
}

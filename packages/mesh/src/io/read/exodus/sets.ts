import { InputError } from '../../../errors.ts';
import { listAt } from '../../../lists.ts';
import { table } from '../../../shapes.ts';
import { quotedList } from '../../text.ts';
import type { Draft, Groups } from '../draft.ts';
import { freeSides } from '../free-sides.ts';
import { type Block, fromZero } from './blocks.ts';
import type { Entity, ExodusFile } from './file.ts';

/** The corners of a solid's sides 1, 2, …, by its number of corners. */
const SOLID_SIDES: Record<number, number[][] | undefined> = {
  4: table('013 123 032 021'),
  5: table('014 124 234 304 0321'),
  6: table('0143 1254 0352 021 345'),
  8: table('0154 1265 2376 0473 0321 4567'),
};

const edgesOf = (corners: number) =>
  Array.from({ length: corners }, (_, k) => [k, (k + 1) % corners]);

/** A side of an element, numbered from 1. */
interface Side {
  readonly block: Block;
  /** Among the elements of the block's dimension. */
  readonly element: number;
  readonly side: number;
}

/**
 * Opens the group of a block or a set, and gives its key. Each kind has its own ids, so one that is
 * taken already is not kept: a group without a name is then called `kind_id`.
 */
function openGroup(groups: Groups, { id, name }: Entity, kind: string, taken = groups) {
  const key = taken.has(id) ? name || `${kind}_${id}` : id;
  const group = groups.open(key);
  if (name) group.name = name;
  return key;
}

/** Blocks and element sets are regions. Side sets, node sets and blocks of faces are boundaries. */
export function readGroups(file: ExodusFile, draft: Draft, blocks: readonly Block[]): void {
  const locate = locator(blocks);
  const sideSets = file.entities('ss').map((set) => ({ set, sides: readSides(file, set, locate) }));
  const faces = draft.elements[draft.dimension() - 1];
  const shells = shellBlocks(
    draft,
    sideSets.flatMap(({ sides }) => sides),
    file.dimension() === 3,
  );
  const incomplete = sideSets.filter(({ set, sides }) => {
    const key = openGroup(faces.groups, set, 'sideset');
    const added = sides.map((side) => addSide(draft, side, shells.has(side.block), key));
    return added.includes(false);
  });
  for (const block of blocks) {
    const elements = draft.elements[block.dim];
    const key = openGroup(elements.groups, block, 'block');
    for (let i = 0; i < block.count; i++) elements.tag(block.first + i, key);
  }
  for (const set of file.entities('ns')) {
    const { members } = draft.nodeSets.open(
      openGroup(draft.nodeSets, set, 'nodeset', faces.groups),
    );
    for (const node of fromZero(entries(file, 'node_ns', set), draft.vertexCount, 'node'))
      members.push(node);
  }
  const cells = draft.elements[draft.dimension()];
  for (const set of file.entities('els')) {
    const key = openGroup(cells.groups, set, 'elementset');
    for (const { block, element } of Array.from(entries(file, 'elem_els', set), locate)) {
      if (block.dim === draft.dimension()) cells.tag(element, key);
    }
  }
  const names = (sets: Entity[]) => quotedList(sets.map(({ id, name }) => name || String(id)));
  if (incomplete.length > 0) {
    draft.notes.push(
      `Left out sides in ${names(incomplete.map(({ set }) => set))} that are no faces of cells.`,
    );
  }
  const others = [...file.entities('es'), ...file.entities('fs')];
  if (others.length > 0) draft.notes.push(`Left out the edge and face sets ${names(others)}.`);
}

/** An empty set has no array. */
function entries(file: ExodusFile, prefix: string, { position }: Entity): Int32Array {
  const name = `${prefix}${position}`;
  return file.store.array(name) ? file.integers(name) : new Int32Array(0);
}

/** Finds an element by its position in the file, from 1. */
function locator(blocks: readonly Block[]): (number: number) => Omit<Side, 'side'> {
  return (number) => {
    let rest = number - 1;
    for (const block of number > 0 ? blocks : []) {
      if (rest < block.count) return { block, element: block.first + rest };
      rest -= block.count;
    }
    throw new InputError(`a set refers to element ${number}, which the file does not define.`);
  };
}

function readSides(file: ExodusFile, set: Entity, locate: ReturnType<typeof locator>): Side[] {
  const sides = entries(file, 'side_ss', set);
  return Array.from(entries(file, 'elem_ss', set), (number, k) => ({
    ...locate(number),
    side: sides[k],
  }));
}

/**
 * The blocks of surface elements whose sides 1 and 2 are their faces, and 3 onward their edges. The
 * format asks this of shells, and of triangles in space, but in a flat mesh writers give these the
 * numbering of plane elements too. The one that puts more sides on the boundary counts, and where
 * that does not decide, the format's.
 */
function shellBlocks(draft: Draft, sides: readonly Side[], inSpace: boolean): Set<Block> {
  const surfaces = sides.filter(({ block }) => block.dim === 2 && block.type !== 'NSIDED');
  const blocks = new Set(surfaces.map(({ block }) => block));
  if (draft.dimension() === 3 || blocks.size === 0) return blocks;
  const isFree = freeSides(draft, edgesOf);
  const { offsets } = draft.elements[2].corners();
  for (const block of blocks) {
    const own = surfaces.filter((side) => side.block === block);
    const corners = offsets[block.first + 1] - offsets[block.first];
    const free = (first: number) =>
      own.filter(
        ({ element, side }) =>
          side >= first && side < first + corners && isFree(element, side - first),
      ).length;
    const byFormat = block.type.includes('SHE') || (inSpace && block.type.startsWith('TRI'));
    const isShell = own.some(({ side }) => side > corners) || (byFormat && free(3) >= free(1));
    if (!isShell) blocks.delete(block);
  }
  return blocks;
}

/** Tells whether the side is a face of the mesh. */
function addSide(
  draft: Draft,
  { block, element, side }: Side,
  isShell: boolean,
  key: number | string,
): boolean {
  const meshDim = draft.dimension();
  const faces = draft.elements[meshDim - 1];
  if (block.dim < meshDim) {
    const isFace = block.dim === meshDim - 1 && side <= 2;
    if (isFace) faces.tag(element, key);
    return isFace;
  }
  if (isShell && side <= 2) return false;
  const cells = draft.elements[meshDim];
  const corners = listAt(cells.corners(), element);
  const sides = meshDim === 2 ? edgesOf(corners.length) : SOLID_SIDES[corners.length];
  const index = side - (isShell ? 3 : 1);
  const rings = cells.polyhedra.get(element);
  const ring = rings ? rings[index] : sides?.[index]?.map((k) => corners[k]);
  if (!ring)
    throw new InputError(
      `a side set has a side ${side} that element ${cells.labels()[element]} lacks.`,
    );
  faces.tag(faces.addRing(ring, 0, ring.length, 0), key);
  return true;
}

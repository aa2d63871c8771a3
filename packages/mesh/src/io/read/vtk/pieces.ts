import { counted } from '../../../build/faults.ts';
import { InputError } from '../../../errors.ts';
import type { Lists } from '../../../mesh.ts';
import { quoted } from '../../text.ts';
import { Draft } from '../draft.ts';
import { IntList } from '../growing.ts';
import { addSkfemSet, isSkfemSet } from '../skfem.ts';
import { addCells, type Cells, POLY_LINE, POLY_VERTEX, POLYGON, STRIP } from './cells.ts';
import { cellArrays, hiddenCells } from './cell-data.ts';
import type { Values } from './scalars.ts';

/** Arrays by name, each decoded only if it is wanted. */
export type Arrays = Map<string, () => Values>;

export interface Piece {
  /** Three coordinates for each point. */
  readonly points: Values;
  readonly cells: Cells;
  readonly cellData: Arrays;
  readonly pointData?: Arrays;
}

/** What tools call their arrays of tags, in order of preference, in lower case and letters only. */
const TAG_ARRAYS = (
  'group gmshphysical cellentityids meditref matid materialid materialids material attribute ' +
  'region regionid label celltags tetgenref triangleref nastranref subdomain subdomains ' +
  'subdomainid cellmarkers markers marker tags tag objectid elementblockids blockid nametoread'
).split(' ');

/** The arrays in which numbers below 1 mean no group. */
const POSITIVE_TAGS = TAG_ARRAYS.slice(0, 3);

const plain = (name: string) => name.toLowerCase().replace(/[^a-z]/g, '');

/** Joins the pieces of a data set, and takes groups from its cell data and field data. */
export function assemble(pieces: readonly Piece[], fieldData: Arrays): Draft {
  const draft = new Draft();
  for (const { points } of pieces) draft.addVertices(points);
  const vertices = joinPieces(pieces, draft);
  const source = tagArray(pieces);
  let start = 0;
  const hidden = pieces.map((piece) =>
    addPiece(draft, piece, vertices.subarray(start, (start += piece.points.length / 3)), source),
  );
  if (source !== undefined && POSITIVE_TAGS.includes(plain(source))) nameGroups(draft, fieldData);
  for (const [name, read] of pieces.length === 1 ? pieces[0].cellData : []) {
    if (!isSkfemSet(name)) continue;
    const values = read();
    addSkfemSet(draft, name, (cell) => values[cell]);
  }
  const omitted = hidden.reduce((sum, count) => sum + count, 0);
  if (omitted > 0) draft.notes.push(`Left out ${counted(omitted, 'hidden cell')}.`);
  return draft;
}

/** Gives the number of hidden cells, which it leaves out. */
function addPiece(draft: Draft, piece: Piece, vertices: Int32Array, source?: string): number {
  const tagOf = source === undefined ? undefined : tagsOf(piece, source);
  if (source !== undefined && tagOf) draft.tagArrays.add(source);
  const hidden = hiddenCells(piece);
  const arrays = cellArrays(piece, draft.notes, tagOf && source === 'group' ? source : undefined);
  const degrees = piece.cellData.get('HigherOrderDegrees')?.();
  addCells(piece.cells, {
    draft,
    vertices,
    omits: hidden && ((cell) => hidden[cell] === 1),
    isotropic: degrees?.every((p, k) => p === degrees[k - (k % 3)] || (k % 3 === 2 && p === 0)),
    added(elements, element, cell) {
      const tag = tagOf?.(cell);
      if (tag !== undefined) elements.tag(element, tag);
      for (const { name, components, values } of arrays) {
        elements.arrays.open(name, components).set(element, values, cell);
      }
    },
  });
  return hidden?.reduce((sum, flag) => sum + flag, 0) ?? 0;
}

function tagArray(pieces: readonly Piece[]): string | undefined {
  const names = new Map(
    pieces.flatMap(({ cellData }) => [...cellData.keys()].map((name) => [plain(name), name])),
  );
  return TAG_ARRAYS.map((wanted) => names.get(wanted)).find((name) => name !== undefined);
}

function tagsOf({ cells, cellData }: Piece, name: string) {
  const tags = cellData.get(name)?.();
  if (!tags) return undefined;
  if (tags.length < cells.types.length) {
    throw new InputError(`the cell data ${quoted(name)} have fewer values than there are cells.`);
  }
  if (
    tags.length > cells.types.length ||
    !tags.every((tag) => Number.isInteger(tag) || Number.isNaN(tag))
  )
    return undefined;
  const least = POSITIVE_TAGS.includes(plain(name)) ? 1 : -Infinity;
  return (cell: number) => (tags[cell] >= least ? tags[cell] : undefined);
}

/**
 * Field data name groups, as in meshio: the array `wall` = (tag, dimension). Where groups overlap,
 * further pairs give the tags of the overlaps, which are no groups themselves.
 */
function nameGroups({ elements }: Draft, fieldData: Arrays): void {
  const named = [...fieldData].map(([name, read]) => ({ name, pairs: read() }));
  elements.forEach((list, dim) => {
    const overlaps = new Set<number>();
    for (const { name, pairs } of named.filter(({ pairs }) => arePairs(pairs))) {
      const [own, ...others] = pairs.filter((_, i) => i % 2 === 0 && pairs[i + 1] === dim);
      if (own === undefined) continue;
      list.groups.open(own).name = name;
      for (const tag of others) {
        const members = list.groups.get(tag)?.members.view();
        members?.forEach((member) => list.tag(member, own));
        overlaps.add(tag);
      }
    }
    for (const tag of overlaps) list.groups.delete(tag);
  });
}

function arePairs(values: Values): boolean {
  const fits = (n: number, i: number) => (i % 2 === 0 ? n > 0 : n >= 0 && n <= 3);
  return values instanceof Int32Array && values.length % 2 === 0 && values.every(fits);
}

/**
 * The vertex for each point. Pieces repeat the points that they share, which are joined; but a
 * point that one piece holds twice belongs to a crack, and stays.
 */
function joinPieces(pieces: readonly Piece[], draft: Draft): Int32Array {
  const vertices = new Int32Array(draft.vertexCount);
  for (let i = 0; i < vertices.length; i++) vertices[i] = i;
  if (pieces.length < 2) return vertices;

  const owners = new Int32Array(vertices.length);
  let filled = 0;
  pieces.forEach(({ points }, piece) => owners.fill(piece, filled, (filled += points.length / 3)));
  const p = draft.points();
  const compare = (a: number, b: number) =>
    p[3 * a] - p[3 * b] || p[3 * a + 1] - p[3 * b + 1] || p[3 * a + 2] - p[3 * b + 2];
  const order = vertices.slice().sort((a, b) => compare(a, b) || a - b);
  let joined = 0;
  for (let start = 0, end = 1; start < order.length; start = end++) {
    let crack = false;
    for (; end < order.length && compare(order[start], order[end]) === 0; end++) {
      crack ||= owners[order[end]] === owners[order[end - 1]];
    }
    for (let i = start + 1; i < end && !crack; i++, joined++) vertices[order[i]] = order[start];
  }
  if (joined > 0)
    draft.notes.push(`The file's ${pieces.length} pieces are joined where they meet.`);
  return vertices;
}

/** The cells of poly data, whose lists come in a fixed order and imply their types. */
export function polyCells(lists: readonly (Lists | undefined)[]): Cells {
  const [types, offsets, connectivity] = [new IntList(), new IntList(), new IntList()];
  offsets.push(0);
  lists.forEach((list, kind) => {
    if (!list) return;
    const base = connectivity.length;
    for (const point of list.indices) connectivity.push(point);
    for (const end of list.offsets.subarray(1)) {
      offsets.push(base + end);
      types.push([POLY_VERTEX, POLY_LINE, POLYGON, STRIP][kind]);
    }
  });
  return { types: types.view(), offsets: offsets.view(), connectivity: connectivity.view() };
}

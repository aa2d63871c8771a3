import { InputError } from '../../../errors.ts';
import type { Lists } from '../../../mesh.ts';
import { enforceLimit } from '../../limits.ts';
import { quoted } from '../../text.ts';
import type { Draft } from '../draft.ts';
import type { Files } from '../files.ts';
import type { Scanner } from '../scanner.ts';
import { type Cells, faceStream, POLYHEDRON } from './cells.ts';
import { childrenOf, parseMarkup, type Tag } from './markup.ts';
import { type Arrays, assemble, type Piece, polyCells } from './pieces.ts';
import { asIntegers, scalarType, type Values } from './scalars.ts';
import { XmlArrays } from './xml-arrays.ts';

/** VTK's XML formats for unstructured grids and poly data, and their parallel index files. */
export function readXmlVtk(scanner: Scanner, files: Files): Draft {
  const root = parseMarkup(scanner);
  const [index] = root.children.filter(({ name }) => /^P(UnstructuredGrid|PolyData)$/.test(name));
  const sets = index
    ? childrenOf(index, 'Piece').map(({ attributes }) => {
        const source = files.included(scanner, attributes.get('source') ?? '');
        return readDataSet(source, parseMarkup(source), files);
      })
    : [readDataSet(scanner, root, files)];
  return assemble(
    sets.flatMap(({ pieces }) => pieces),
    sets[0]?.fieldData ?? new Map(),
  );
}

function readDataSet(scanner: Scanner, root: Tag, files: Files) {
  const arrays = new XmlArrays(scanner, root, files);
  const type = root.attributes.get('type') ?? root.name;
  const set =
    root.children.find(({ name }) => name === 'UnstructuredGrid' || name === 'PolyData') ??
    arrays.fail(root, `holds ${quoted(type)}, which is not read. Save it as .vtu or legacy .vtk`);
  const pieces = childrenOf(set, 'Piece');
  for (const [limit, attribute] of [
    ['vertices', 'Points'],
    ['cells', 'Cells'],
  ] as const) {
    enforceLimit(
      limit,
      pieces.reduce((sum, piece) => sum + countOf(piece, attribute, arrays), 0),
    );
  }
  return {
    pieces: pieces.map((piece) => readPiece(piece, set.name === 'PolyData', arrays)),
    fieldData: namedArrays(set, 'FieldData', arrays),
  };
}

function countOf(piece: Tag, things: string, arrays: XmlArrays): number {
  const count = Number(piece.attributes.get(`numberof${things.toLowerCase()}`) ?? 0);
  return Number.isInteger(count) && count >= 0
    ? count
    : arrays.fail(piece, `has a bad NumberOf${things}`);
}

function namedArrays(parent: Tag, section: string, arrays: XmlArrays): Arrays {
  const numeric = childrenOf(childrenOf(parent, section)[0], 'DataArray').filter(({ attributes }) =>
    scalarType(attributes.get('type') ?? ''),
  );
  return new Map(numeric.map((tag) => [tag.attributes.get('name') ?? '', () => arrays.read(tag)]));
}

function readPiece(piece: Tag, poly: boolean, arrays: XmlArrays): Piece {
  const section = (name: string) => new Section(piece, name, arrays);
  return {
    points: readPoints(piece, arrays),
    cells: poly
      ? polyCells(['Verts', 'Lines', 'Polys', 'Strips'].map((name) => section(name).cells()))
      : readCells(section('Cells')),
    cellData: namedArrays(piece, 'CellData', arrays),
    pointData: namedArrays(piece, 'PointData', arrays),
  };
}

function readPoints(piece: Tag, arrays: XmlArrays): Values {
  const count = countOf(piece, 'Points', arrays);
  if (count === 0) return new Float64Array(0);
  const array =
    childrenOf(childrenOf(piece, 'Points')[0], 'DataArray')[0] ??
    arrays.fail(piece, 'has no points');
  if (Number(array.attributes.get('numberofcomponents')) !== 2)
    return arrays.read(array, 3 * count);
  const flat = arrays.read(array, 2 * count);
  return new Float64Array(3 * count).map((_, i) => (i % 3 < 2 ? flat[i - Math.floor(i / 3)] : 0));
}

function readCells(section: Section): Cells {
  const { offsets, indices } = section.cells();
  const types = section.integers('types', section.count);
  return {
    types,
    offsets,
    connectivity: indices,
    faces: types.includes(POLYHEDRON) ? readFaces(section) : undefined,
  };
}

/** Up to VTK 9.3 each polyhedron has a stream of faces; since then it refers to a shared list. */
function readFaces(section: Section): (cell: number) => Int32Array[] {
  if (section.has('faces')) {
    const stream = section.integers('faces');
    const ends = section.integers('faceoffsets', section.count);
    // Other cells have the end −1, and polyhedra are asked for in order.
    let start = 0;
    return (cell) => faceStream(stream.subarray(start, (start = Math.max(start, ends[cell]))));
  }
  const faces = section.lists('face_offsets', 'face_connectivity');
  const cells = section.lists('polyhedron_offsets', 'polyhedron_to_faces', section.count);
  const entry = ({ offsets, indices }: Lists, i: number) =>
    indices.subarray(offsets[i], offsets[i + 1] ?? 0);
  // No face has more than two cells.
  let unused = 2 * faces.indices.length;
  const face = (number: number) => {
    // A negative number is the complement of a face that is to be reversed.
    const ring = entry(faces, number < 0 ? ~number : number);
    if ((unused -= ring.length) < 0) throw new InputError('more than two polyhedra share a face.');
    return ring;
  };
  return (cell) => Array.from(entry(cells, cell), face);
}

/** An element of a piece that holds arrays of indices, such as `Cells`. */
class Section {
  readonly count: number;
  private readonly piece: Tag;
  private readonly tags: Map<string | undefined, Tag>;
  private readonly arrays: XmlArrays;

  constructor(piece: Tag, name: string, arrays: XmlArrays) {
    const tags = childrenOf(childrenOf(piece, name)[0], 'DataArray');
    this.count = countOf(piece, name, arrays);
    this.piece = piece;
    this.tags = new Map(tags.map((tag) => [tag.attributes.get('name')?.toLowerCase(), tag]));
    this.arrays = arrays;
  }

  has(name: string): boolean {
    return this.tags.has(name);
  }

  integers(name: string, count?: number): Int32Array {
    if (count === 0) return new Int32Array(0);
    const tag = this.tags.get(name) ?? this.arrays.fail(this.piece, `lacks the array "${name}"`);
    return asIntegers(this.arrays.read(tag, count));
  }

  cells(): Lists {
    return this.lists('offsets', 'connectivity', this.count);
  }

  /** The file holds the end of each list. */
  lists(endsName: string, entriesName: string, count?: number): Lists {
    const ends = this.integers(endsName, count);
    const offsets = new Int32Array(ends.length + 1);
    offsets.set(ends, 1);
    for (let i = 0; i < ends.length; i++) {
      if (ends[i] < offsets[i]) this.arrays.fail(this.piece, `has "${endsName}" that decrease`);
    }
    return { offsets, indices: this.integers(entriesName, offsets[ends.length]) };
  }
}

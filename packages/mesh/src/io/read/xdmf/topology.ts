// XDMF lists the nodes of a cell in VTK's order, so its cells are read as VTK's.
import { InputError } from '../../../errors.ts';
import { ListBuilder, uniformLists } from '../../../lists.ts';
import { enforceLimit } from '../../limits.ts';
import { quoted } from '../../text.ts';
import { IntList } from '../growing.ts';
import { type Cells, POLY_LINE, POLY_VERTEX, POLYGON, POLYHEDRON } from '../vtk/cells.ts';

/** Each type's name, its code in a mixed topology, its nodes unless they vary, and VTK's type. */
const TYPES: [name: RegExp, code: number, nodes: number, vtk: number][] = [
  [/^polyvertex$/, 0x1, 0, POLY_VERTEX],
  [/^polyline$/, 0x2, 0, POLY_LINE],
  [/^polygon$/, 0x3, 0, POLYGON],
  [/^triangle$/, 0x4, 3, 5],
  [/^quadrilateral$/, 0x5, 4, 9],
  [/^tetrahedron$/, 0x6, 4, 10],
  [/^pyramid$/, 0x7, 5, 14],
  [/^wedge$/, 0x8, 6, 13],
  [/^hexahedron$/, 0x9, 8, 12],
  [/^edge_3$/, 0x22, 3, 21],
  [/^quad\w*_9$/, 0x23, 9, 28],
  [/^tri\w*_6$/, 0x24, 6, 22],
  [/^quad\w*_8$/, 0x25, 8, 23],
  [/^tet\w*_10$/, 0x26, 10, 24],
  [/^pyramid_13$/, 0x27, 13, 27],
  [/^wedge_15$/, 0x28, 15, 26],
  [/^wedge_18$/, 0x29, 18, 32],
  [/^hex\w*_20$/, 0x30, 20, 25],
  [/^hex\w*_24$/, 0x31, 24, 33],
  [/^hex\w*_27$/, 0x32, 27, 29],
];

const POLYHEDRON_CODE = 0x10;

/** `width` is the number of nodes of each cell, for the types that do not fix it. */
export function cellsOf(typeName: string, entries: Int32Array, width: number): Cells {
  const name = typeName.toLowerCase();
  if (name === 'mixed') return mixedCells(entries);
  const [, , nodes, type] =
    TYPES.find(([pattern]) => pattern.test(name)) ?? refuseType(quoted(typeName));
  const size = nodes || width;
  if (!(Number.isInteger(size) && size > 0 && entries.length % size === 0)) {
    throw new InputError(
      `a topology of ${entries.length} numbers cannot have ${size} for each cell.`,
    );
  }
  enforceLimit('cells', entries.length / size);
  const { offsets } = uniformLists(entries, size);
  return { types: new Int32Array(offsets.length - 1).fill(type), offsets, connectivity: entries };
}

export function refuseType(type: string): never {
  throw new InputError(
    `the XDMF topology ${type} is not read. Save the mesh from ParaView as .vtu or legacy .vtk.`,
  );
}

/** Each cell is its code, its number of nodes if that varies, and the nodes. */
function mixedCells(entries: Int32Array): Cells {
  const byCode = new Map(TYPES.map(([, code, nodes, type]) => [code, { nodes, type }]));
  const [types, lists] = [new IntList(), new ListBuilder()];
  for (let at = 0; at < entries.length;) {
    const code = entries[at++];
    const { nodes, type } =
      code === POLYHEDRON_CODE
        ? { nodes: faceStreamLength(entries, at), type: POLYHEDRON }
        : (byCode.get(code) ?? refuseType(`with the code ${code}`));
    const size = nodes || entries[at++];
    if (!(size > 0 && at + size <= entries.length))
      throw new InputError('a mixed topology ends within a cell.');
    types.push(type);
    lists.add(entries.subarray(at, (at += size)));
  }
  const { offsets, indices } = lists.finish();
  return { types: types.view(), offsets, connectivity: indices };
}

/** The number of faces, then for each its size and its nodes. */
function faceStreamLength(entries: Int32Array, start: number): number {
  let at = start + 1;
  for (let face = 0; face < entries[start] && entries[at] > 0; face++) at += entries[at] + 1;
  return at - start;
}

// One mesh in every format: the rectangle [0, 2] × [0, 1], with its left half in region 7, its
// right half in region 8, and its left side in boundary 5.
//
//   4 --- 5 --- 6
//   |     |     |
//   1 --- 2 --- 3
import { deflateSync, gzipSync } from 'node:zlib';
import { readMesh } from '@seqls/mesh/io';

const WRITERS = {
  u8: (view, value) => view.setUint8(0, value),
  i32: (view, value, little) => view.setInt32(0, value, little),
  i64: (view, value, little) => view.setBigInt64(0, BigInt(value), little),
  f32: (view, value, little) => view.setFloat32(0, value, little),
  f64: (view, value, little) => view.setFloat64(0, value, little),
};

/** Joins text, bytes, and runs of numbers such as ['i32', 1, 2]. */
export function pack(little, ...parts) {
  const number = (type, value) => {
    const bytes = new Uint8Array(Number(type.slice(1)) / 8);
    WRITERS[type](new DataView(bytes.buffer), value, little);
    return bytes;
  };
  return Buffer.concat(
    parts.flatMap((part) =>
      Array.isArray(part)
        ? part.slice(1).map((value) => number(part[0], value))
        : Buffer.from(part),
    ),
  );
}

const POINTS = [0, 1].flatMap((y) => [0, 1, 2].map((x) => [x, y, 0]));
const rows = (format) => POINTS.map((point, i) => format(point, i + 1)).join('\n');
const XYZ = rows((point) => point.join(' '));
const NUMBERED = rows((point, n) => `${n} ${point.join(' ')}`);

export const GMSH_22 = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
6
${NUMBERED}
$EndNodes
$Elements
4
1 1 2 5 1 1 4
2 3 2 7 1 1 2 5 4
3 2 2 8 2 2 3 6
4 2 2 8 2 2 5 6
$EndElements
`;

export const GMSH_41 = `$MeshFormat
4.1 0 8
$EndMeshFormat
$Entities
0 1 2 0
1 0 0 0 0 1 0 1 5 0
1 0 0 0 1 1 0 1 7 0
2 1 0 0 2 1 0 1 -8 0
$EndEntities
$Nodes
1 6 1 6
2 1 0 6
1 2 3 4 5 6
${XYZ}
$EndNodes
$Elements
3 4 1 4
1 1 1 1
1 1 4
2 1 3 1
2 1 2 5 4
2 2 2 2
3 2 3 6
4 2 5 6
$EndElements
`;

// prettier-ignore
const gmsh22Binary = (little) => pack(little,
  '$MeshFormat\n2.2 1 8\n', ['i32', 1], '\n$EndMeshFormat\n$Nodes\n6\n',
  ...POINTS.flatMap((point, i) => [['i32', i + 1], ['f64', ...point]]),
  '\n$EndNodes\n$Elements\n3\n',
  ['i32', 1, 1, 1, 1, 5, 1, 4], ['i32', 3, 2, 1, 2, 7, 1, 2, 5, 4, 3, 8, 2, 3, 6, 5],
  '\n$EndElements\n');

// prettier-ignore
const gmsh41Binary = (little, size) => pack(little,
  `$MeshFormat\n4.1 1 ${size.slice(1) / 8}\n`, ['i32', 1], '\n$EndMeshFormat\n$Entities\n',
  [size, 0, 1, 2, 0],
  ...[5, 7, 8].flatMap((tag) => [
    ['i32', tag], ['f64', 0, 0, 0, 2, 1, 0], [size, 1], ['i32', tag], [size, 0]
  ]),
  '\n$EndEntities\n$Nodes\n',
  [size, 1, 6, 1, 6], ['i32', 2, 7, 0], [size, 6, 1, 2, 3, 4, 5, 6], ['f64', ...POINTS.flat()],
  '\n$EndNodes\n$Elements\n', [size, 3, 3, 1, 3],
  ['i32', 1, 5, 1], [size, 1, 1, 1, 4],
  ['i32', 2, 7, 3], [size, 1, 2, 1, 2, 5, 4],
  ['i32', 2, 8, 3], [size, 1, 3, 2, 3, 6, 5],
  '\n$EndElements\n');

const VTK_HEAD = (version, encoding, set = 'UNSTRUCTURED_GRID') =>
  `# vtk DataFile Version ${version}\ntitle\n${encoding}\nDATASET ${set}\n`;
const VTK_TAGS = (...tags) =>
  `CELL_DATA ${tags.length}\nSCALARS mat_id int 1\nLOOKUP_TABLE default\n${tags.join(' ')}\n`;

const VTU_ARRAYS = [
  ['Points', 'Float64', 'Points', ['f64', ...POINTS.flat()]],
  ['Cells', 'Int64', 'connectivity', ['i64', 0, 3, 0, 1, 3, 4, 1, 2, 5, 4]],
  ['Cells', 'Int32', 'offsets', ['i32', 2, 6, 10]],
  ['Cells', 'UInt8', 'types', ['u8', 3, 8, 7]],
  ['CellData', 'Float32', 'gmsh:physical', ['f32', 5, 7, 8]],
];

/** `form` is ascii, binary, raw or base64; the last two are appended. */
export function vtu(
  form,
  { little = true, header = 'i32', zlib = false, arrays = VTU_ARRAYS } = {},
) {
  const appended = [];
  const encode = (bytes) => (form === 'raw' ? bytes : Buffer.from(bytes.toString('base64')));
  const encoded = (run) => {
    const bytes = pack(little, run);
    if (!zlib) return encode(pack(little, [header, bytes.length], bytes));
    const blocks = [];
    for (let at = 0; at < bytes.length; at += 40)
      blocks.push(deflateSync(bytes.subarray(at, at + 40)));
    const sizes = [
      header,
      blocks.length,
      40,
      bytes.length % 40,
      ...blocks.map(({ length }) => length),
    ];
    return Buffer.concat([encode(pack(little, sizes)), encode(Buffer.concat(blocks))]);
  };
  const element = ([, type, name, run]) => {
    const start = `<DataArray type="${type}" Name="${name}"`;
    if (form === 'ascii') return `${start} format="ascii">${run.slice(1).join(' ')}</DataArray>`;
    if (form === 'binary') return `${start} format="binary">\n${encoded(run)}\n</DataArray>`;
    const offset = Buffer.concat(appended).length;
    appended.push(encoded(run));
    return `${start} format="appended" offset="${offset}"/>`;
  };
  const sections = ['Points', 'Cells', 'CellData'].map(
    (name) =>
      `<${name}>\n${arrays
        .filter(([of]) => of === name)
        .map(element)
        .join('\n')}\n</${name}>`,
  );
  const [points, , cells] = arrays.map(([, , , run]) => run.length - 1);
  return pack(
    little,
    `<?xml version="1.0"?>\n<!-- <a comment> -->\n<VTKFile type="UnstructuredGrid" ` +
      `byte_order='${little ? 'Little' : 'Big'}Endian' header_type="UInt${header.slice(1)}"` +
      `${zlib ? ' compressor="vtkZLibDataCompressor"' : ''}>\n<UnstructuredGrid>\n` +
      `<Piece NumberOfPoints="${points / 3}" NumberOfCells="${cells}">\n${sections.join('\n')}\n` +
      '</Piece>\n</UnstructuredGrid>\n',
    ...(appended.length > 0
      ? [`<AppendedData encoding="${form}">\n _`, ...appended, '\n</AppendedData>\n']
      : []),
    '</VTKFile>\n',
  );
}

export const MEDIT = `MeshVersionFormatted 2
# a comment
Dimension
2
Identifier
"G=1; 2 Vertices"
Vertices
6
${rows(([x, y]) => `${x} ${y} 0`)}
Corners 2
1 3
Edges 1
1 4 5
Quadrilaterals
2
1 2 5 4 7
2 3 6 5 8
End
`;

export const ABAQUS = `*Heading
two halves
*Node
${rows(([x, y], n) => `${n}, ${x}., ${y}.`)}
*Element, type=CPS4R, elset=7
1, 1, 2, 5, 4
** a comment
*ELEMENT, TYPE=DC2D3
2, 2, 3, 6
3, 2, 6, 5
*Elset, elset=8, generate
2, 3, 1
*Surface, type=ELEMENT, name=5
1, S4
`;

const TRIANGLES = ['1 2 5 7', '1 5 4 7', '2 3 6 8', '2 6 5 8'];

/** As DOLFINx writes it: a grid for the mesh, and one for each set of tags. */
export const XDMF = `<?xml version="1.0"?>
<!DOCTYPE Xdmf SYSTEM "Xdmf.dtd" []>
<Xdmf Version="3.0" xmlns:xi="http://www.w3.org/2001/XInclude"><Domain>
<Grid Name="mesh" GridType="Uniform">
<Topology TopologyType="Quadrilateral" NumberOfElements="2">
<DataItem Dimensions="2 4" NumberType="Int" Format="XML">0 1 4 3 1 2 5 4</DataItem></Topology>
<Geometry GeometryType="XY">
<DataItem Dimensions="6 2" Format="XML">0 0 1 0 2 0 0 1 1 1 2 1</DataItem></Geometry>
</Grid>
<Grid Name="sides"><xi:include xpointer="xpointer(/Xdmf/Domain/Grid/Geometry)" />
<Topology TopologyType="PolyLine" NodesPerElement="2">
<DataItem Dimensions="1 2">3 0</DataItem></Topology>
<Attribute Name="sides" Center="Cell"><DataItem Dimensions="1 1">5</DataItem></Attribute>
</Grid>
<Grid Name="halves"><xi:include xpointer="xpointer(/Xdmf/Domain/Grid/Geometry)" />
<Topology TopologyType="Quadrilateral"><DataItem Dimensions="2 4">2 5 4 1 0 1 4 3</DataItem></Topology>
<Attribute Name="halves" Center="Cell"><DataItem Dimensions="2 1">8 7</DataItem></Attribute>
</Grid>
</Domain></Xdmf>
`;

/** By file name. Only the extension of a name may matter. */
// prettier-ignore
export const SAMPLES = {
  'gmsh-1.msh': `$NOD\n6\n${NUMBERED}\n$ENDNOD\n` +
    `$ELM\n3\n1 1 5 1 2 1 4\n2 3 7 1 4 1 2 5 4\n3 3 8 1 4 2 3 6 5\n$ENDELM\n`,
  'gmsh-22.msh': GMSH_22,
  'gmsh-22-little.msh': gmsh22Binary(true),
  'gmsh-22-big.msh': gmsh22Binary(false),
  'gmsh-41.msh': GMSH_41,
  'gmsh-41-little.msh': gmsh41Binary(true, 'i64'),
  'gmsh-41-big.msh': gmsh41Binary(false, 'i64'),
  'gmsh-41-narrow.msh': gmsh41Binary(true, 'i32'),
  'gmsh.msh.gz': gzipSync(GMSH_41),
  'freefem.msh': `6 4 1\n${XYZ}\n${TRIANGLES.join('\n')}\n1 4 5\n`,
  'vtk-42.vtk': `${VTK_HEAD(4.2, 'ASCII')}POINTS 6 float\n${XYZ}\n` +
    `CELLS 3 13\n2 0 3\n4 0 1 4 3\n4 1 4 2 5\n` +
    `CELL_TYPES 3\n3 9 6\nPOINT_DATA 6\nSCALARS u float\nnan 1 2 3 4 inf\n${VTK_TAGS(5, 7, 8)}`,
  'vtk-51.vtk': pack(false,
    `${VTK_HEAD(5.1, 'BINARY')}POINTS 6 double\n`, ['f64', ...POINTS.flat()],
    '\nMETADATA\nINFORMATION 0\n\nCELLS 4 10\nOFFSETS vtktypeint64\n', ['i64', 0, 2, 6, 10],
    '\nCONNECTIVITY vtktypeint64\n', ['i64', 0, 3, 0, 1, 4, 3, 1, 2, 5, 4],
    '\nCELL_TYPES 3\n', ['i32', 4, 9, 7],
    '\nCELL_DATA 3\nFIELD FieldData 1\nmedit%3Aref 1 3 unsigned_char\n', ['u8', 5, 7, 8], '\n'),
  'poly-data.vtk': `${VTK_HEAD(3, 'ASCII', 'POLYDATA')}POINTS 6 int\n${XYZ}\n` +
    `POLYGONS 2 10\n4 0 1 4 3\n4 1 2 5 4\nLINES 1 3\n2 0 3\n${VTK_TAGS(5, 7, 8)}`,
  'ascii.vtu': vtu('ascii'),
  'inline.vtu': vtu('binary', { little: false }),
  'inline-zlib.vtu': vtu('binary', { zlib: true }),
  'raw.vtu': vtu('raw', { header: 'i64' }),
  'raw-zlib.vtu': vtu('raw', { zlib: true, little: false, header: 'i64' }),
  'base64-zlib.vtu': vtu('base64', { zlib: true, header: 'i64' }),
  'medit.mesh': MEDIT,
  'medit.meshb': pack(false,
    ['i32', 1, 1, 3, 20, 2, 13, 36, 1, 1, 4, 0, 6],
    ...POINTS.flatMap(([x, y]) => [['f32', x, y], ['i32', 0]]),
    ['i32', 5, 0, 1, 1, 4, 5, 7, 0, 2, 1, 2, 5, 4, 7, 2, 3, 6, 5, 8, 54]),
  'abaqus.inp': ABAQUS,
  'dolfinx.xdmf': XDMF,
  'ucd.inp': `# deal.II\n6 3 0 0 0\n${NUMBERED}\n` +
    `1 7 quad 1 2 5 4\n2 8 quad 2 3 6 5\n3 5 line 1 4\n`,
  'triangle.1.node': `6 2 1 0 # vertices\n${rows(([x, y], n) => `${n} ${x} ${y} 0.5`)}\n`,
  'triangle.1.ele': `4 3 1\n${TRIANGLES.map((row, i) => `${i + 1} ${row}`).join('\n')}\n# end\n`,
  'triangle.1.edge': '2 1\n1 1 4 5\n2 2 5 0\n',
  'groups.obj': `mtllib absent.mtl\n${rows((point) => `v ${point.join(' ')}`)}\nvn 0 0 1\n` +
    'g 7\nf 1//1 2//1 5//1 4//1\ng 8\nf -5/ -4/ \\\n -1/ -2/\ng 5\nl 1 4\n',
};

/** The same rectangle in the forms that have no groups. */
// prettier-ignore
export const BARE_SAMPLES = {
  'plain.off': `OFF\n# a comment\n6 2 0\n${XYZ}\n4 0 1 4 3\n4 1 2 5 4 255 0 0\n`,
  'flat.off': `nOFF\n2\n6 2 7\n${rows(([x, y]) => `${x} ${y}`)}\n` +
    `4 0 1 4 3\n4 1 2 5 4\n`,
  'coloured.off': `COFF6 2 0\n${rows((point) => `${point.join(' ')} 1 0 0 1`)}\n` +
    `4 0 1 4 3\n4 1 2 5 4\n`,
  'fvca.typ2': ` Vertices\n 6\n${rows(([x, y]) => ` ${x}.0E-000 ${y}.0D+00`)}\n` +
    ` cells\n 2\n 4 1 2 5 4\n 4 2 3 6 5\n centers\n .5 .5\n 1.5 .5\n`,
  'fvca.typ1': `vertices\n6\n${rows(([x, y]) => `${x} ${y}`)}\n` +
    `triangles\n2\n1 2 5\n1 5 4\nquadrangles\n1\n2 3 6 5\n` +
    'pentagons\n0\nedges of the boundary\n1\n1 2\n',
  'image.vtk': `${VTK_HEAD(2, 'ASCII', 'STRUCTURED_POINTS')}` +
    `DIMENSIONS 5 2 1\nORIGIN 0 0 0\nSPACING .5 1 1\n`,
  'rectilinear.vtk': `${VTK_HEAD(2, 'ASCII', 'RECTILINEAR_GRID')}DIMENSIONS 3 2 1\n` +
    'X_COORDINATES 3 float\n0 .3 2\nY_COORDINATES 2 float\n0 1\nZ_COORDINATES 1 float\n0\n',
  'structured.vtk': `${VTK_HEAD(2, 'ASCII', 'STRUCTURED_GRID')}` +
    `DIMENSIONS 3 2 1\nPOINTS 6 float\n${XYZ}\n`,
};

/** Reads one of a set of files, by their names. */
export function readFrom(files, name) {
  const sibling = (path) => (path in files ? Buffer.from(files[path]) : undefined);
  return readMesh(files[name], { name, sibling });
}

/** A brick of 1 × 2 × 3, once in place and once moved and turned. */
export const ASSEMBLY = `*Part, name=Brick
*Node
1, 0., 0., 0.
2, 1.
3, 1., 2.
4, , 2.
5, 0., 0., 3.
6, 1., 0., 3.
7, 1., 2., 3.
8, 0., 2., 3.
*Element, type=C3D8R,
  elset=all
1, 1, 2, 3, 4,
   5, 6, 7, 8
*End Part
*Assembly, name=Assembly
*Instance, name=A, part=Brick
*End Instance
*Instance, name="B b", part=BRICK
10., 0., 0.
5., 0., 0., 5., 0., 1., 90.
*End Instance
*Node
1, 9., 9., 9.
*Elset, elset=_lids_S2, internal, instance=A
1,
*Elset, elset=_lids_S2, internal, instance="B b", generate
1, 1, 1
*Surface, type=ELEMENT, name=lids
_lids_S2, S2
*Surface, name="one, side"
A.1, S3
*Nset, nset=floor, instance="B b", generate
1, 4
*End Assembly
*Step
*Node Output
U,
*End Step
`;

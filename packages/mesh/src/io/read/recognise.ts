import { InputError } from '../../errors.ts';
import { readAbaqus } from './abaqus/index.ts';
import type { Draft } from './draft.ts';
import { extensionOf, type Files } from './files.ts';
import { readFreeFem } from './freefem.ts';
import { readFvca } from './fvca.ts';
import { readGmsh } from './gmsh/index.ts';
import { readBinaryMedit, readMedit } from './medit.ts';
import { readObj } from './obj.ts';
import { readOff } from './off.ts';
import type { Scanner } from './scanner.ts';
import { readTriangle } from './triangle.ts';
import { readUcd } from './ucd.ts';
import { readLegacyVtk } from './vtk/legacy.ts';
import { readXmlVtk } from './vtk/xml.ts';

type Reader = (scanner: Scanner, files: Files) => Draft;

/** How each format begins, after any comments. */
const OPENINGS: [RegExp, Reader][] = [
  [/^\$[A-Z]/, readGmsh],
  [/^<[^]*<VTKFile|^<VTKFile/, readXmlVtk],
  [/^(MeshVersionFormatted|Dimension\s)/i, readMedit],
  [/^(ST)?C?N?4?n?OFF/i, readOff],
  [/^(vertices|sommets)/i, readFvca],
  [/^\*/, readAbaqus],
  [/^(v[tn]?|[ogs]|mtllib|usemtl)\s/, readObj],
];

/** Formats that open with bare counts, or with whatever their writer pleases. */
const EXTENSIONS = new Map<string, Reader>([
  ...['node', 'ele', 'face', 'edge', 'poly'].map((name) => [name, readTriangle] as const),
  ['off', readOff],
  ['obj', readObj],
  ['typ1', readFvca],
  ['typ2', readFvca],
]);

const CONVERT = 'Convert it to .msh or .vtu, with Gmsh, ParaView or meshio.';

/** Files that are often taken for one of ours. */
const STRANGERS: [RegExp, string][] = [
  [/^MFEM /, `this is MFEM's own format, which is not read. Save it from MFEM as .vtk or .vtu.`],
  [/^\(\d+\s/, `this is a Fluent mesh, which is not read. ${CONVERT}`],
  [/^(.HDF|CDF)/, `this is an HDF5 or netCDF file, which is not read. ${CONVERT}`],
  [/^(solid|ply)\s/, `STL and PLY files are not read. ${CONVERT}`],
  [/^PK\W/, 'this is a zip archive. Unpack it first.'],
  [/^version https:\S+git-lfs/, 'this is a Git LFS pointer. Fetch the mesh with git lfs pull.'],
  [/^<(!doctype )?html/i, "this is a web page. Download the mesh by its link 'Raw'."],
  [/^(SetFactory|Point) ?\(/m, 'this is a Gmsh geometry. Mesh it first, with gmsh -2 or gmsh -3.'],
];

/** The reader for a file, by its content and failing that by its extension. */
export function recognise(scanner: Scanner): Reader {
  const { bytes } = scanner;
  if (scanner.atEnd()) throw new InputError('the file is empty.');
  if (/^#\s*vtk\s+DataFile/i.test(scanner.line())) return readLegacyVtk;
  if (['1,0,0,0', '0,0,0,1'].includes(bytes.subarray(0, 4).join())) return readBinaryMedit;

  scanner.position = 0;
  while (scanner.peek() === '#'.charCodeAt(0)) scanner.skipLine();
  const opening = String.fromCharCode(...bytes.subarray(scanner.position).subarray(0, 4096));
  const reader =
    OPENINGS.find(([pattern]) => pattern.test(opening))?.[1] ??
    refuseStranger(opening) ??
    EXTENSIONS.get(extensionOf(scanner.file));
  if (reader) return reader;
  if (/^(\d+[ \t]+){4}\d+[ \t]*[\r\n]/.test(opening)) return readUcd;
  if (/^(\d+[ \t]+){2}\d+[ \t]*[\r\n]/.test(opening)) return readFreeFem;
  if (/^\$MeshFormat/m.test(opening)) return readGmsh;
  if (/^\*(node|heading|part|include)/im.test(opening)) return readAbaqus;
  throw new InputError(
    'the format is not recognised. These are read: Gmsh and FreeFEM .msh, VTK .vtk and .vtu, ' +
      'Medit .mesh, Triangle and TetGen .node and .ele, Abaqus .inp, .off, .obj and .typ2.',
  );
}

function refuseStranger(opening: string): undefined {
  const stranger = STRANGERS.find(([pattern]) => pattern.test(opening));
  if (stranger) throw new InputError(stranger[1]);
  return undefined;
}

import { type Mesh, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { type MeshFormat, writeMesh } from '@seqls/mesh/io';
import { aquifer } from './aquifer.ts';
import square from './square.msh?raw';

const written = (mesh: Mesh, format: MeshFormat) =>
  new Blob([...writeMesh(mesh, format)] as BlobPart[]);

const plate = async () =>
  new Blob([(await import('../../../../examples/heat/plate.msh?raw')).default]);

/** A generated mesh is solved from its file, just as the command line would solve it. */
const MESHES = new Map<string, () => Blob | Promise<Blob>>([
  // `triangulate({ domain: 'square', cells: 246 })`, stored so that the first solve starts at once.
  ['square.msh', () => new Blob([square])],
  ['l-shape.msh', () => written(triangulate({ domain: 'l-shape', cells: 250 }), 'msh')],
  ['voronoi.vtu', () => written(voronoi({ domain: 'disc', cells: 300 }), 'vtu')],
  ['aquifer.msh', () => written(aquifer(), 'msh')],
  ['plate.msh', plate],
  ['cube.msh', () => written(tetrahedralize({ cells: 1000 }), 'msh')],
]);

export const MESH_NAMES = [...MESHES.keys()];

export async function exampleMesh(name: string): Promise<Uint8Array | undefined> {
  const file = await MESHES.get(name)?.();
  return file && new Uint8Array(await file.arrayBuffer());
}

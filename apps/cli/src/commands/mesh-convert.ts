import { openMesh, type SourceFlags } from '../input/meshes.ts';
import { saveMesh } from '../output/meshes.ts';

/** `seqls mesh convert` */
export async function run(path: string, outs: string[], flags: SourceFlags): Promise<void> {
  const { inputs, make } = await openMesh(path, flags);
  await saveMesh(outs, inputs, make);
}

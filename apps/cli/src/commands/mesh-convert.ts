import { refine } from '@seqls/mesh';
import { Inputs, type MeshFlags } from '../input/inputs.ts';
import { integer } from '../input/values.ts';
import { saveMesh } from '../output/meshes.ts';

/** `seqls mesh convert` */
export async function run(
  path: string,
  outs: string[],
  flags: MeshFlags & { refine?: string },
): Promise<void> {
  const times = integer('--refine', flags.refine, 0) ?? 0;
  const inputs = new Inputs();
  const mesh = await inputs.mesh(path, flags);
  await saveMesh(outs, inputs, () => refine(mesh, times));
}

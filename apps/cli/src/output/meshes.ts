import type { Mesh } from '@seqls/mesh';
import { MESH_FORMATS, writeMesh, writeWarnings } from '@seqls/mesh/io';
import { counted } from '../display/numbers.ts';
import { factLines } from '../display/table.ts';
import { printBlocks, printWarnings } from '../display/terminal.ts';
import type { Inputs } from '../input/inputs.ts';
import { Outputs } from './outputs.ts';

/** Checks the paths, makes the mesh, and writes it to each, with a warning for what a format loses. */
export async function saveMesh(
  paths: readonly string[],
  inputs: Inputs,
  make: () => Promise<Mesh>,
): Promise<void> {
  const outputs = new Outputs(inputs);
  const targets = outputs.claimAll(paths, MESH_FORMATS);
  const mesh = await make();
  // A format that cannot hold the cells refuses here, before any file is written.
  const contents = targets.map(({ format }) => writeMesh(mesh, format));
  for (const [i, target] of targets.entries()) await outputs.write(target, () => contents[i]);
  const cells = counted(mesh.cellCount, 'cell');
  printBlocks([factLines([...outputs.written].map((path) => ['wrote', `${path}, ${cells}`]))]);
  printWarnings([...mesh.notes, ...targets.flatMap(({ format }) => writeWarnings(mesh, format))]);
  outputs.finish();
}

import { decodeText } from '@seqls/mesh/io';
import { formatProblemFile } from '@seqls/problem/file';
import type { Input } from '../engine/input.ts';
import { withKeys } from '../text/edit.ts';
import { read } from '../text/read.ts';

const PROBLEM = /\.(toml|json[c5]?)$/i;
/** Files that are read along with another: Triangle's and TetGen's, XDMF's data, and cell data. */
const COMPANION = /\.(ele|edge|face|poly|neigh|h5|hdf5?|bin|csv)$/i;
const LARGEST_FILE = 2 ** 28;

/** What becomes of the input when a user opens a problem file, the files of a mesh, or both. */
export async function withFiles(input: Input, chosen: readonly File[]): Promise<Input> {
  const files = new Map(input.files);
  let problem: string | undefined;
  const meshes: string[] = [];
  for (const file of chosen) {
    const bytes = await bytesOf(file);
    if (PROBLEM.test(file.name)) {
      problem = decodeText(bytes).replace(/\r\n?/g, '\n');
    } else {
      files.set(file.name, bytes);
      meshes.push(file.name);
    }
  }

  const text = problem ?? input.text;
  const path = read(text).problem?.mesh;
  const named = path?.split(/[/\\]/).at(-1) ?? '';
  const isData = (name: string) => /\.(h5|hdf5?|bin|csv)$/i.test(name);
  if (meshes.includes(named) || meshes.every(isData)) {
    // There are no folders here.
    const mustMove = named !== path && files.has(named);
    return { files, text: mustMove ? withKeys(text, { mesh: named }) : text };
  }
  const mesh = meshes.find((name) => !COMPANION.test(name)) ?? meshes[0];
  if (problem === undefined) return { files, text: firstProblemOn(mesh) };
  const stated = read(text).problem;
  return { files, text: stated && !stated.shapes ? withKeys(text, { mesh }) : text };
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) {
    throw new Error(`${file.name} has over ${LARGEST_FILE / 2 ** 20} MiB. Use the command line.`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

const firstProblemOn = (mesh: string): string => `${formatProblemFile({ mesh, source: 1 })}
[boundary]
# Add entries by the names listed below.
default.dirichlet = 0
`;

export function download(name: string, content: Blob | Uint8Array | string): void {
  // With this type no browser adds an extension to the name.
  const blob = new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

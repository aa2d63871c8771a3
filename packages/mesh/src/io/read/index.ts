import * as meshes from '../../index.ts';
import { InputError } from '../../errors.ts';
import type { Mesh } from '../../mesh.ts';
import { encodeText, narrowed } from '../text.ts';
import { describe } from './describe.ts';
import { readGmsh } from './gmsh/index.ts';
import { readOff } from './off.ts';
import { LocatedError, Scanner } from './scanner.ts';

export interface ReadOptions {
  /** The file's path: its extension is a hint at the format, and messages name it. */
  readonly name?: string;
  /** Fetches a companion file by a path formed from `name`, or gives undefined if it is absent. */
  readonly sibling?: (name: string) => Uint8Array | undefined;
}

/** Reads a mesh file, recognising its format by its content. */
export function readMesh(data: Uint8Array | string, options: ReadOptions = {}): Mesh {
  const name = options.name ?? 'mesh file';
  try {
    const scanner = new Scanner(narrowed(typeof data === 'string' ? encodeText(data) : data), name);
    return (meshes as unknown as { createMesh(d: unknown): Mesh }).createMesh(
      describe(scanner.peek() === 36 ? readGmsh(scanner) : readOff(scanner)),
    );
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LocatedError) throw error;
    throw new InputError(`${name}: ${error.message}`, { cause: error });
  }
}

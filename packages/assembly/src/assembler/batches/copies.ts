import { Arena } from 'csparse-ts/runtime';

// A cache of arrays' copies in kernel memory, shared by all passes over a mesh.

type Original = Float64Array | Int32Array;

interface Copy {
  readonly array: Original;
  /** The passes that are using it. */
  readonly users: Set<object>;
}

const arena = new Arena();
const copies = new Map<Original, Copy>();
let openScopes = 0;

export const copyInto = (owner: Arena, array: Original): Original =>
  array instanceof Int32Array ? owner.int32(array) : owner.float64(array);

/** The address of the array's copy, which lasts at least until the user releases its copies. */
export function sharedAddress(array: Original, user: object): number {
  let copy = copies.get(array);
  if (!copy) copies.set(array, (copy = { array: copyInto(arena, array), users: new Set() }));
  copy.users.add(user);
  return copy.array.byteOffset;
}

export function releaseCopies(user: object): void {
  for (const { users } of copies.values()) users.delete(user);
  if (openScopes === 0) freeUnused();
}

function freeUnused(): void {
  for (const [original, { array, users }] of copies) {
    if (users.size > 0) continue;
    arena.free(array);
    copies.delete(original);
  }
}

/**
 * Keeps meshes and known functions in kernel memory from one pass of the work to the next, which
 * saves copying them for each. Their arrays must not change meanwhile.
 */
export async function withSharedCopies<T>(work: () => Promise<T>): Promise<T> {
  openScopes++;
  try {
    return await work();
  } finally {
    openScopes--;
    // Waiting for overlapping work to end could mean never. It copies again what it still needs.
    freeUnused();
  }
}

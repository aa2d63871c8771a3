import { SolveError } from '@seqls/assembly';
import { INSTALL, type Koffi, type Library } from './library.ts';

/** A pointer to one of PETSc's objects, or a handle of MPI's. */
export type Handle = bigint;

/** An integer, a real, a handle, a string, or an array that the function may write to. */
export type Argument = number | Real | Handle | string | ArrayBufferView | null;

interface Real {
  readonly real: number;
}

export const real = (value: number): Real => ({ real: value });

/** Calls C functions that return an error code. Their signatures follow from the arguments. */
export interface Calls {
  /** Throws if the code is not 0. */
  call(name: string, ...given: Argument[]): void;
  /** Whether the code is 0. */
  succeeds(name: string, ...given: Argument[]): boolean;
  /** The handle or the integer that a function returns through its last argument. */
  handle(name: string, ...given: Argument[]): Handle;
  integer(name: string, ...given: Argument[]): number;
  /** The address of a global, or 0 if the library has none of that name. */
  addressOf(name: string): Handle;
  /** So many values from an address. */
  read(address: Handle, type: 'int32_t' | 'uint64_t', count: number): ArrayLike<number | bigint>;
}

/** PETSc's code for a failed allocation. */
const OUT_OF_MEMORY = 55;

/** A failure inside PETSc or MPI, after which the ranks may no longer be in step. */
export class NativeError extends SolveError {}

const isReal = (value: Argument): value is Real =>
  typeof value === 'object' && value !== null && 'real' in value;

function typeOf(value: Argument): string {
  if (typeof value === 'object') return isReal(value) ? 'double' : 'void *';
  return { number: 'int', bigint: 'uint64_t', string: 'const char *' }[typeof value as 'number'];
}

export function callsOf(koffi: Koffi, library: Library): Calls {
  const functions = new Map<string, (...given: unknown[]) => number>();
  function codeOf(name: string, given: Argument[]): number {
    let found = functions.get(name);
    try {
      if (!found) functions.set(name, (found = library.func(name, 'int', given.map(typeOf))));
    } catch (cause) {
      throw new NativeError(`This build of PETSc has no ${name}. ${INSTALL}`, { cause });
    }
    return found(...given.map((value) => (isReal(value) ? value.real : value)));
  }
  function call(name: string, ...given: Argument[]): void {
    const code = codeOf(name, given);
    if (code === 0) return;
    throw new NativeError(
      code === OUT_OF_MEMORY
        ? 'PETSc ran out of memory. Use more hosts, fewer cells or a lower degree.'
        : `PETSc failed in ${name}: ${lastMessage() || `error ${code}`}.`,
    );
  }
  function lastMessage(): string {
    const text = new BigUint64Array(1);
    if (codeOf('PetscErrorMessage', [1, null, text]) !== 0 || text[0] === 0n) return '';
    return String(koffi.decode(text, 'const char *')).trim().replace(/\.$/, '');
  }
  return {
    call,
    succeeds: (name, ...given) => codeOf(name, given) === 0,
    handle(name, ...given) {
      const out = new BigUint64Array(1);
      call(name, ...given, out);
      return out[0];
    },
    integer(name, ...given) {
      const out = new Int32Array(2);
      call(name, ...given, out);
      return out[0];
    },
    addressOf(name) {
      try {
        return koffi.address(library.symbol(name, 'char'));
      } catch {
        return 0n;
      }
    },
    read: (address, type, count) => koffi.decode(address, type, count),
  };
}

import { SolveError } from '@seqls/assembly';
import { launchedAs, singleHostEnvironment } from '../launch.ts';
import { type Calls, callsOf, type Handle } from './calls.ts';
import { INSTALL, loadLibrary } from './library.ts';

/** PETSc, initialised. */
export interface Session extends Calls {
  readonly world: Handle;
  readonly rank: number;
  readonly size: number;
  readonly mpi: Readonly<Record<keyof typeof CONSTANTS, Handle>>;
}

/** MPI's handles: the addresses of globals in Open MPI, and fixed numbers in MPICH and its kin. */
const CONSTANTS = {
  double: ['ompi_mpi_double', 0x4c00080bn],
  byte: ['ompi_mpi_byte', 0x4c00010dn],
  sum: ['ompi_mpi_op_sum', 0x58000003n],
  greatest: ['ompi_mpi_op_max', 0x58000001n],
  replace: ['ompi_mpi_op_replace', 0x5800000dn],
} as const;

const MPICH_WORLD = 0x44000000;

/** In `PetscDataType`: a double, a complex number, and `PetscInt`. */
const [PETSC_DOUBLE, PETSC_INT] = [1, 16];

export async function startSession(options: string): Promise<Session> {
  const launched = launchedAs();
  if (!launched) Object.assign(process.env, singleHostEnvironment());
  const { koffi, library } = await loadLibrary();
  const calls = callsOf(koffi, library);
  // WebAssembly needs SIGSEGV for itself.
  calls.call('PetscOptionsSetValue', null, '-no_signal_handler', 'true');
  process.env.PETSC_OPTIONS = `${process.env.PETSC_OPTIONS ?? ''} ${options}`;
  calls.call('PetscInitializeNoArguments');
  calls.call('PetscPushErrorHandler', calls.addressOf('PetscReturnErrorHandler'), null);
  refuseOtherNumbers(calls);

  const { world, mpi } = constantsOf(calls);
  const [rank, size] = ['rank', 'size'].map((what) => calls.integer(`MPI_Comm_${what}`, world));
  if (launched && launched.size !== size) {
    throw new SolveError(
      `${launched.size} ranks were started, but PETSc sees ${size}. Start them with the mpiexec of the MPI that PETSc was built with.`,
    );
  }
  return { ...calls, world, rank, size, mpi };
}

function refuseOtherNumbers(calls: Calls): void {
  const typeOf = (name: string): number => {
    const type = new Int32Array(1);
    calls.call('PetscDataTypeFromString', name, type, new Int32Array(1));
    return type[0];
  };
  const fault =
    (calls.integer('PetscDataTypeGetSize', PETSC_INT) !== 4 && 'has 64-bit indices') ||
    (typeOf('scalar') !== PETSC_DOUBLE && 'computes with other numbers than real doubles');
  if (fault) throw new SolveError(`This build of PETSc ${fault}. ${INSTALL}`);
}

function constantsOf(calls: Calls): Pick<Session, 'world' | 'mpi'> {
  const at = calls.addressOf('PETSC_COMM_WORLD');
  const isOpenMpi = calls.addressOf(CONSTANTS.double[0]) !== 0n;
  const world = BigInt(calls.read(at, isOpenMpi ? 'uint64_t' : 'int32_t', 1)[0]);
  if (!isOpenMpi && Number(world) !== MPICH_WORLD) {
    throw new SolveError(`This PETSc was built with neither Open MPI nor MPICH. ${INSTALL}`);
  }
  const entries = Object.entries(CONSTANTS).map(([key, [name, value]]) => [
    key,
    isOpenMpi ? calls.addressOf(name) : value,
  ]);
  return { world, mpi: Object.fromEntries(entries) };
}

import { SolveError } from '@seqls/assembly';

export type Koffi = (typeof import('koffi'))['default'];
export type Library = ReturnType<Koffi['load']>;

export const INSTALL =
  'On Debian or Ubuntu, run `apt install openmpi-bin petsc-dev`. Elsewhere install a PETSc from 3.18 on, ' +
  'with real doubles and 32-bit indices, and set SEQLS_PETSC to its shared library.';

/** PETSc and MUMPS recurse far deeper than koffi's own stack allows. */
const STACK_BYTES = 16 * 2 ** 20;

async function importKoffi(): Promise<Koffi> {
  try {
    return (await import('koffi')).default;
  } catch (cause) {
    throw new SolveError(
      'Ranks need the package koffi, through which PETSc is called. Run `npm install koffi` where seqls is installed.',
      { cause },
    );
  }
}

/** The names under which PETSc may be found, the most specific first. */
function candidates(): string[] {
  const { SEQLS_PETSC, PETSC_DIR, PETSC_ARCH = '', CONDA_PREFIX } = process.env;
  if (SEQLS_PETSC) return [SEQLS_PETSC];
  const plain = process.platform === 'darwin' ? 'libpetsc.dylib' : 'libpetsc.so';
  const versions = Array.from({ length: 13 }, (_, k) => `3.${30 - k}`);
  return [
    ...(PETSC_DIR ? [`${PETSC_DIR}/${PETSC_ARCH}/lib/${plain}`] : []),
    ...(CONDA_PREFIX ? [`${CONDA_PREFIX}/lib/${plain}`] : []),
    plain,
    ...versions.flatMap((version) => [`libpetsc_real.so.${version}`, `libpetsc.so.${version}`]),
  ];
}

/** Loads PETSc. The MPI that it was built with comes with it, so the two always match. */
export async function loadLibrary(): Promise<{ koffi: Koffi; library: Library }> {
  const koffi = await importKoffi();
  koffi.config({ ...koffi.config(), sync_stack_size: STACK_BYTES });
  // Each rank has one core.
  for (const name of ['OMP_NUM_THREADS', 'OPENBLAS_NUM_THREADS']) process.env[name] ??= '1';
  let cause: unknown;
  for (const name of candidates()) {
    try {
      // MPI's plug-ins look for its symbols.
      return { koffi, library: koffi.load(name, { global: true }) };
    } catch (error) {
      cause = error;
    }
  }
  const { SEQLS_PETSC } = process.env;
  const what = SEQLS_PETSC
    ? `SEQLS_PETSC names ${SEQLS_PETSC}, which cannot be loaded (${(cause as Error).message}).`
    : 'PETSc was not found.';
  throw new SolveError(`${what} ${INSTALL}`, { cause });
}

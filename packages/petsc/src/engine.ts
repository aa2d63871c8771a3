import type { Engine } from '@seqls/assembly';
import { agreementOf } from './agreement.ts';
import { messagesOf } from './messages.ts';
import { startSession } from './native/session.ts';
import { partitionOf } from './partition.ts';
import { solverOf } from './solver.ts';

export interface PetscOptions {
  /** PETSc's own, such as `-ksp_monitor -log_view`. They go over those in `PETSC_OPTIONS`. */
  readonly options?: string;
}

/** The engine for `solveDistributed` of `@seqls/poisson/distributed`. */
export interface PetscEngine extends Engine {
  /** Ends PETSc and MPI, which a process cannot start again. Every rank must call it before it exits. */
  close(): void;
}

/**
 * Joins the ranks that `mpiexec` or `srun` has started, or else makes this process the only one. It
 * rejects with a `SolveError` that says what to install if no usable PETSc is found.
 */
export async function startPetsc({ options = '' }: PetscOptions = {}): Promise<PetscEngine> {
  const session = await startSession(options);
  const agreement = agreementOf(session);
  const team = { rank: session.rank, size: session.size, ...messagesOf(session, agreement) };
  return {
    ...team,
    name: 'petsc',
    together: agreement.together,
    partition: (neighbours) => partitionOf(session, agreement, team, neighbours),
    prepare: (system, choice) => solverOf({ session, agreement, team }, system, choice),
    peakMemory: () => 1024 * process.resourceUsage().maxRSS,
    close: () => session.call('PetscFinalize'),
  };
}

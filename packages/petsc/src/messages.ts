import type { Engine } from '@seqls/assembly';
import { type Agreement, STATUS_INTEGERS } from './agreement.ts';
import type { Session } from './native/session.ts';

/** PETSc's `PETSC_COPY_VALUES`. */
const COPY = 0;

/** MPI counts in 32 bits. */
const MOST_BYTES = 2 ** 30;

/** The engine's messages, each of which is one of MPI's collectives or of PETSc's star forests. */
export function messagesOf(
  { call, handle, world, mpi, rank, size }: Session,
  { meet }: Agreement,
): Pick<Engine, 'reduce' | 'update' | 'gather'> {
  function reduce(values: Float64Array, by: 'sum' | 'greatest'): void {
    meet('reduce', values.length);
    if (values.length === 0) return;
    const all = new Float64Array(values.length);
    call('MPI_Allreduce', values.slice(), all, values.length, mpi.double, mpi[by], world);
    values.set(all);
  }

  return {
    reduce,
    update({ items, owners, places }, values, each) {
      const remote = new Int32Array(2 * items.length).map(
        (_, k) => (k % 2 ? places : owners)[k >> 1],
      );
      const received = new Float64Array(each * items.length);
      meet('update', each);
      const forest = handle('PetscSFCreate', world);
      const unit = BigUint64Array.of(handle('MPI_Type_contiguous', each, mpi.double));
      call('MPI_Type_commit', unit);
      call('PetscSFSetGraph', forest, values.length / each, items.length, null, COPY, remote, COPY);
      for (const phase of ['Begin', 'End'])
        call(`PetscSFBcast${phase}`, forest, unit[0], values, received, mpi.replace);
      call('PetscSFDestroy', BigUint64Array.of(forest));
      call('MPI_Type_free', unit);
      for (let k = 0; k < items.length; k++) {
        for (let j = 0; j < each; j++) values[each * items[k] + j] = received[each * k + j];
      }
    },
    gather(own) {
      const lengths = new Float64Array(size);
      lengths[rank] = own.length;
      reduce(lengths, 'sum');
      const all = rank > 0 ? [] : Array.from(lengths, (length) => new Uint8Array(length));
      meet('gather');
      const status = new Int32Array(STATUS_INTEGERS);
      all[0]?.set(own);
      for (let from = 1; from < size; from++) {
        for (let at = 0; at < lengths[from] && (rank === 0 || rank === from); at += MOST_BYTES) {
          const bytes = (all[from] ?? own).subarray(at, at + MOST_BYTES);
          if (rank > 0) call('MPI_Send', bytes, bytes.length, mpi.byte, 0, 0, world);
          else call('MPI_Recv', bytes, bytes.length, mpi.byte, from, 0, world, status);
        }
      }
      return all;
    },
  };
}

import { finish } from 'csparse-ts/runtime';
import { cellOrder } from '@seqls/mesh';
import type { Piecewise } from '@seqls/spaces';
import type { Numbering } from '../system.ts';
import { TransferRecord } from '../kernels.generated.ts';
import { kernels } from './batches/kernels.ts';
import { cellMatrices } from './batches/cell-matrices.ts';
import { Pipeline } from './batches/pipeline.ts';

/** The cell matrices' entries in one task. At 3 MB they stay in the cache if they are recomputed. */
const TASK_ENTRIES = 400_000;

/** The function with these unknowns. It holds no kernel memory, and outlives the space. */
export function functionOf(numbering: Numbering, unknowns: Float64Array): Piecewise {
  const { mesh, basis, frames } = numbering.space;
  return { mesh, basis, frames, coefficients: transfer(numbering, 'expand', unknowns) };
}

/** The transpose of `functionOf`: from a linear form in the coefficients to one in the unknowns. */
export function formInUnknowns(numbering: Numbering, form: Float64Array): Float64Array {
  return transfer(numbering, 'restrict', form);
}

function transfer(
  { space, cellRows }: Numbering,
  kernel: 'expand' | 'restrict',
  input: Float64Array,
): Float64Array {
  const { mesh, basis, blockSize } = space;
  const expanding = kernel === 'expand';
  const pipeline = new Pipeline();
  try {
    const { arena } = pipeline;
    const unknowns = arena.float64(expanding ? input : space.nodeCount * blockSize);
    const coefficients = arena.float64(expanding ? mesh.cellCount * basis.size : input);
    const matrices = cellMatrices(space, pipeline);
    const order = arena.int32(cellOrder(mesh));
    const run = Math.ceil(TASK_ENTRIES / (basis.size * matrices.widest));
    for (let start = 0; start < order.length; start += run) {
      const slot = pipeline.take();
      const cells = order.subarray(start, start + run);
      const job = slot.record('transfer', TransferRecord, {
        size: basis.size,
        blockSize,
        cellStart: pipeline.addressOf(space.cellNodes.offsets),
        cellRows: pipeline.addressOf(cellRows),
        unknowns,
        coefficients,
        count: cells.length,
        cells,
        matrices: matrices.place(cells, slot),
        local: slot.float64('local', matrices.widest + 1),
      });
      if (expanding) slot.ticket = kernels.submit('expand', job);
      else kernels.call.restrict(job);
    }
    finish();
    return (expanding ? coefficients : unknowns).slice();
  } finally {
    pipeline.dispose();
  }
}

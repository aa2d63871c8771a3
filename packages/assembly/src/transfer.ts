import { finish } from 'csparse-ts/runtime';
import { cellOrder } from '@seqls/mesh';
import type { Piecewise } from '@seqls/spaces';
import type { Numbering } from './assemble.ts';
import { kernels } from './kernels.ts';
import { cellMatrices } from './matrices.ts';
import { Pipeline } from './pipeline.ts';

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
    const run = Math.ceil(400_000 / (basis.size * matrices.widest));
    for (let start = 0; start < order.length; start += run) {
      const slot = pipeline.take();
      const cells = order.subarray(start, start + run);
      const job = slot.record('transfer', [
        ...[basis.size, blockSize],
        ...[space.cellNodes.offsets, cellRows].map((array) => pipeline.addressOf(array)),
        ...[unknowns.byteOffset, coefficients.byteOffset, cells.length, cells.byteOffset],
        matrices.place(cells, slot),
        slot.float64('local', matrices.widest + 1).byteOffset,
      ]);
      if (expanding) slot.ticket = kernels.submit('expand', job);
      else kernels.call.restrict(job);
    }
    finish();
    return (expanding ? coefficients : unknowns).slice();
  } finally {
    pipeline.dispose();
  }
}

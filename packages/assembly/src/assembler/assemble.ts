import { type BlockMatrix, blockPattern } from 'csparse-ts';
import { finish, threadCount } from 'csparse-ts/runtime';
import { cellOrder } from '@seqls/mesh';
import type { Space } from '@seqls/spaces';
import { batches } from './batches/batches.ts';
import { diagonalPlace } from '../diagonal.ts';
import { SolveError } from '../errors.ts';
import { type Functional, onOwnSites } from '../forms/functional.ts';
import { TargetRecord } from '../kernels.generated.ts';
import { kernels } from './batches/kernels.ts';
import { cellMatrices } from './batches/cell-matrices.ts';
import { Pipeline } from './batches/pipeline.ts';
import { compile } from './batches/program.ts';
import type { Tick } from '../progress.ts';
import type { Load, Numbering, System } from '../system.ts';

export interface AssemblyOptions {
  /** Keeps the numbering of another system on the same nodes. */
  readonly rows?: Int32Array;
  readonly tick?: Tick;
}

/** The normal equations A x = load of a functional whose unknown lies in `space`. */
export async function assemble(
  space: Space,
  functional: Functional,
  options: AssemblyOptions = {},
): Promise<System> {
  const { mesh, blockSize, cellNodes } = space;
  const { matrix, rows } = blockPattern({
    nodes: space.nodeCount,
    blockSize,
    groups: cellNodes,
    pairs: functional.some(({ on }) => on === 'interior faces') ? mesh.faceCells : undefined,
    order: cellOrder(mesh),
    rows: options.rows,
  });
  try {
    const cellRows = new Int32Array(cellNodes.indices.length);
    for (let k = 0; k < cellRows.length; k++) cellRows[k] = rows[cellNodes.indices[k]];
    const numbering = { space, rows, cellRows };
    const load = await accumulate(numbering, functional, matrix, options.tick);
    for (const idle of space.idleUnknowns ?? []) {
      matrix.values[diagonalPlace(matrix, rows[Math.floor(idle / blockSize)], idle % blockSize)] =
        1;
    }
    return { ...numbering, ...load, matrix };
  } catch (error) {
    matrix.dispose();
    throw error;
  }
}

/** The load alone, as for new data. */
export function assembleLoad(numbering: Numbering, functional: Functional): Promise<Load> {
  return accumulate(numbering, functional);
}

async function accumulate(
  { space, cellRows }: Numbering,
  functional: Functional,
  matrix?: BlockMatrix,
  tick?: Tick,
): Promise<Load> {
  if (functional.some((term) => term.residuals.some(({ reduction }) => reduction === 'integral'))) {
    throw new TypeError('An integral can be measured, but not minimised. Use squaredMean.');
  }
  const { blockSize, nodeCount, cellNodes } = space;
  const pipeline = new Pipeline();
  try {
    const load = pipeline.arena.float64(nodeCount * blockSize);
    const matrices = cellMatrices(space, pipeline);
    const system = {
      blockSize,
      cellStart: pipeline.addressOf(cellNodes.offsets),
      cellRows: pipeline.addressOf(cellRows),
      rowStart: matrix?.rowStart,
      columns: matrix?.columns,
      values: matrix?.values,
      load,
    };
    const sites = functional.reduce((count, term) => count + term.sites.length, 0);
    const constants = pipeline.arena.float64(sites);
    const tickets = [0];
    const lastBatch = new Int32Array(threadCount() > 1 ? nodeCount : 0);
    const widest = 2 * matrices.widest;
    const ownUnknowns = matrices.identity && matrices.widest === blockSize;
    let done = 0;

    for (const term of functional.map(onOwnSites)) {
      for (const batch of batches(term, pipeline)) {
        const { slot, cells } = batch;
        const program = compile(batch, pipeline, space);
        const target = slot.record('target', TargetRecord, {
          ...system,
          constant: constants.subarray(tickets.length - 1),
          matrices: matrices.identity ? undefined : matrices.place(cells, slot),
          places: ownUnknowns ? undefined : slot.int32('places', nodeCount),
          nodes: slot.int32('nodes', widest + 1),
          list: slot.int32('list', 2 * widest + 4),
          lines: slot.float64('lines', (widest + Math.max(blockSize, 3)) * program.line),
          products: ownUnknowns ? slot.float64('products', (widest + 3) ** 2) : undefined,
        });
        // Batches that share a node add to it in order, so threads never change a sum.
        if (lastBatch.length > 0) finish(tickets[claim(space, cells, lastBatch, tickets.length)]);
        tickets.push((slot.ticket = kernels.submit('accumulate', program.address, target)));
        await tick?.((done += batch.sites.length) / sites);
      }
    }
    finish();
    const constant = constants.subarray(0, tickets.length - 1).reduce((a, b) => a + b, 0);
    // Every datum reaches the constant, squared, so it overflows first.
    if (!Number.isFinite(constant)) {
      throw new SolveError('The data overflows. Choose units in which it is nearer to 1.');
    }
    return { load: load.slice(), constant };
  } finally {
    pipeline.dispose();
  }
}

/** Marks the cells' nodes as this batch's, and returns the latest other batch that had one. */
function claim(space: Space, cells: Int32Array, lastBatch: Int32Array, batch: number): number {
  const { offsets, indices } = space.cellNodes;
  let latest = 0;
  for (let i = 0; i < cells.length; i++) {
    for (let k = offsets[cells[i]], end = offsets[cells[i] + 1]; k < end; k++) {
      const earlier = lastBatch[indices[k]];
      if (earlier > latest && earlier !== batch) latest = earlier;
      lastBatch[indices[k]] = batch;
    }
  }
  return latest;
}

import { type Arena, kernelModule } from 'csparse-ts/runtime';
import type { CellBases } from '@seqls/spaces';
import { binaries, JobRecord, type Kernels, PlanRecord } from './kernels.generated.ts';
import type { FitRule } from './scheme.ts';

const kernels = kernelModule<Kernels>(binaries);

/** The words of one job, a `Job` of kernels/plan.ts. */
export const JOB = JobRecord.length;
/** The place of each field among them. */
export const AT = JobRecord.offsets;

/**
 * Queues the fits of the jobs, and returns the array that will hold their amplifications. A fit that
 * amplifies by more than the limit leaves its matrix unwritten.
 */
export type Fitter = (jobs: Int32Array, scratch: Arena, limit?: number) => Float64Array;

/** The numbers in a sample: a potential is sampled by its gradient. */
export const sampleSize = ({ basis }: CellBases): number => (basis.first ? basis.dim : 1);

/** Copies what the kernel needs into `arena`. */
export function fitter(
  bases: CellBases,
  rule: FitRule,
  arena: Arena,
  metrics?: Float64Array,
): Fitter {
  const { mesh, basis, frames } = bases;
  const { offsets, indices } = mesh.cellVertices;
  const components = sampleSize(bases);
  const monomials = basis.size + basis.first;
  const plan = PlanRecord.create(arena, {
    dim: mesh.dim,
    components,
    monomials,
    first: basis.first,
    anchored: Number(rule.anchored),
    recurrence: arena.int32(basis.recurrence),
    centroids: arena.float64(mesh.cellCentroids),
    frames: arena.float64(frames),
    vertices: arena.float64(mesh.vertices),
    vertexOffsets: arena.int32(offsets),
    vertexIndices: arena.int32(indices),
    metrics: metrics && components > 1 ? arena.float64(metrics) : undefined,
  });
  let corners = 0;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    corners = Math.max(corners, offsets[cell + 1] - offsets[cell]);
  }

  return (jobs, scratch, limit = Infinity) => {
    const count = jobs.length / JOB;
    let longest = 0;
    for (let k = 0; k < count; k++) longest = Math.max(longest, jobs[JOB * k + AT.count]);
    const columns = components * (longest + corners) + 10;
    const work = scratch.float64((2 * monomials + 8) * columns + (monomials + 3) ** 2);
    const out = scratch.float64(count).fill(limit);
    kernels.submit(
      'fitPatches',
      plan.byteOffset,
      jobs.byteOffset,
      count,
      out.byteOffset,
      work.byteOffset,
    );
    return out;
  };
}

import { Arena, finish } from 'csparse-ts/runtime';
import { cellOrder, type Lists } from '@seqls/mesh';
import type { CellBases } from '@seqls/spaces';
import { AT, type Fitter, JOB, sampleSize } from './fitter.ts';
import { type PatchFinder, slack } from './patches.ts';
import type { FitRule } from './scheme.ts';

/**
 * Each round enlarges the unsound patches by a fifth, flattens their weights so that the new cells
 * count, and asks a little less of them.
 */
const ROUNDS = 8;
const GROWTH = 1.2;
const LENIENCE = 1.4;

interface Growth {
  readonly bases: CellBases;
  readonly rule: FitRule;
  readonly find: PatchFinder;
  readonly fit: Fitter;
  /** Where to keep the cells' matrices, if they are to be kept. */
  readonly store?: Arena;
  readonly tick?: (fraction: number) => unknown;
}

/** Every cell's patch, empty where none is sound, and the address of its kept matrix. */
export interface Patches extends Lists {
  readonly addresses: Int32Array;
  readonly decays: Uint8Array;
}

interface Attempt {
  readonly jobs: Int32Array;
  readonly members: Int32Array;
  readonly amplifications: Float64Array;
}

/** Grows each cell's patch until its fit is sound. */
export async function soundPatches(growth: Growth): Promise<Patches> {
  const { bases, rule, tick } = growth;
  const { cellCount } = bases.mesh;
  const scratch = new Arena();
  const attempts: Attempt[] = [];
  const batch = Math.ceil(30000 / bases.basis.size);
  try {
    let pending = cellOrder(bases.mesh);
    let size = rule.size;
    for (let round = 0; round < ROUNDS && pending.length > 0; round++) {
      const decay = Math.max(Math.min(rule.decay, 2), rule.decay - round);
      const amplification =
        rule.amplification * LENIENCE ** (round < ROUNDS - 1 ? round : 2 * round);
      const earlier = attempts.length;
      for (let start = 0; start < pending.length; start += batch) {
        attempts.push(
          attempt(
            growth,
            pending.subarray(start, start + batch),
            { size, decay, amplification },
            scratch,
          ),
        );
        await tick?.(round > 0 ? 1 : start / cellCount);
      }
      finish();
      pending = reject(attempts.slice(earlier), amplification);
      size = Math.ceil(size * GROWTH);
    }
    return collect(cellCount, attempts);
  } finally {
    finish();
    scratch.dispose();
  }
}

function attempt(
  growth: Growth,
  cells: Int32Array,
  { size, decay, amplification }: Pick<FitRule, 'size' | 'decay' | 'amplification'>,
  scratch: Arena,
): Attempt {
  const { bases, find, fit, store } = growth;
  const entries = bases.basis.size * sampleSize(bases);
  const jobs = scratch.int32(JOB * cells.length);
  const members = scratch.int32(cells.length * (size + slack(size)));
  let used = 0;
  for (let k = 0; k < cells.length; k++) {
    const length = find(cells[k], size, members, used);
    jobs[JOB * k + AT.cell] = cells[k];
    jobs[JOB * k + AT.patch] = members.byteOffset + 4 * used;
    jobs[JOB * k + AT.count] = length;
    jobs[JOB * k + AT.decay] = decay;
    used += length;
  }
  let address = store?.float64(used * entries).byteOffset;
  for (let k = 0; address !== undefined && k < cells.length; k++) {
    jobs[JOB * k + AT.out] = address;
    address += 8 * entries * jobs[JOB * k + AT.count];
  }
  return { jobs, members, amplifications: fit(jobs, scratch, amplification) };
}

/** Empties the patches that amplify too much, and returns their cells. */
function reject(attempts: readonly Attempt[], limit: number): Int32Array {
  const cells: number[] = [];
  for (const { jobs, amplifications } of attempts) {
    for (let k = 0; k < amplifications.length; k++) {
      if (amplifications[k] <= limit) continue;
      cells.push(jobs[JOB * k + AT.cell]);
      jobs[JOB * k + AT.count] = 0;
    }
  }
  return Int32Array.from(cells);
}

function collect(cellCount: number, attempts: readonly Attempt[]): Patches {
  const offsets = new Int32Array(cellCount + 1);
  const addresses = new Int32Array(cellCount);
  const decays = new Uint8Array(cellCount);
  for (const { jobs } of attempts) {
    for (let k = 0; k < jobs.length; k += JOB) {
      offsets[jobs[k + AT.cell] + 1] = jobs[k + AT.count];
      addresses[jobs[k + AT.cell]] = jobs[k + AT.out];
      decays[jobs[k + AT.cell]] = jobs[k + AT.decay];
    }
  }
  for (let cell = 0; cell < cellCount; cell++) offsets[cell + 1] += offsets[cell];
  const indices = new Int32Array(offsets[cellCount]);
  for (const { jobs, members } of attempts) {
    const base = members.byteOffset;
    for (let k = 0; k < jobs.length; k += JOB) {
      const from = (jobs[k + AT.patch] - base) >>> 2;
      const to = offsets[jobs[k + AT.cell]];
      for (let j = 0; j < jobs[k + AT.count]; j++) indices[to + j] = members[from + j];
    }
  }
  return { offsets, indices, addresses, decays };
}

import { finish } from 'csparse-ts/runtime';
import type { CellBases } from '@seqls/spaces';
import { batches } from './batches/batches.ts';
import { sidesOf, type Term } from '../forms/functional.ts';
import { kernels } from './batches/kernels.ts';
import { Pipeline } from './batches/pipeline.ts';
import { compile } from './batches/program.ts';
import type { Tick } from '../progress.ts';

/**
 * The value of each of the term's residuals on each of its sites, in the order of `term.sites`.
 * The residuals must be of known functions.
 */
export async function measureSites(term: Term, tick?: Tick): Promise<Float64Array[]> {
  return (await tabulate(term, undefined, tick)).values;
}

/** The same with a number for every cell or face of the mesh, zero outside the term. */
export async function measure(term: Term, tick?: Tick): Promise<Float64Array[]> {
  const { mesh, on, sites } = term;
  return (await measureSites(term, tick)).map((values) =>
    scatter(values, sites, new Float64Array(on === 'cells' ? mesh.cellCount : mesh.faceCount)),
  );
}

/** Writes a value for each site to that site's place. */
export function scatter(values: Float64Array, sites: Int32Array, out: Float64Array): Float64Array {
  for (let k = 0; k < sites.length; k++) out[sites[k]] = values[k];
  return out;
}

export function sum(values: Float64Array): number {
  let result = 0;
  for (let i = 0; i < values.length; i++) result += values[i];
  return result;
}

/** The residuals' values on each site, and their coefficients in the unknown if there is one. */
export async function tabulate(
  term: Term,
  unknown?: CellBases,
  tick?: Tick,
): Promise<{ values: Float64Array[]; forms: Float64Array }> {
  const pipeline = new Pipeline();
  try {
    const values = term.residuals.map(() => pipeline.arena.float64(term.sites.length));
    const each = sidesOf(term) * (unknown?.basis.size ?? 0);
    const forms = pipeline.arena.float64(each * term.sites.length);
    let done = 0;
    for (const batch of batches(term, pipeline)) {
      const { address } = compile(batch, pipeline, unknown, values);
      batch.slot.ticket = kernels.submit(
        'measure',
        address,
        forms.byteOffset + 8 * each * batch.start,
      );
      await tick?.((done += batch.sites.length) / term.sites.length);
    }
    finish();
    return { values: values.map((array) => array.slice()), forms: forms.slice() };
  } finally {
    pipeline.dispose();
  }
}

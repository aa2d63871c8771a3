import { finish } from 'csparse-ts/runtime';
import type { CellBases } from '@seqls/spaces';
import { batches } from './batches.ts';
import type { Term } from './functional.ts';
import { kernels } from './kernels.ts';
import { Pipeline } from './pipeline.ts';
import { compile } from './program.ts';
import type { Tick } from './progress.ts';

/**
 * The value of each of the term's residuals on each of its sites, in the order of `term.sites`.
 * The residuals must be of known functions.
 */
export async function measureSites(term: Term, tick?: Tick): Promise<Float64Array[]> {
  return (await run(term, undefined, tick)).values;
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

/** A number for each face of a mesh, as an affine function of the cells' coefficients. */
export interface FaceForm {
  /** The numbers for these coefficients; without `offsets`, the linear part alone. */
  apply(coefficients: Float64Array, options?: { offsets: boolean }): Float64Array;
  /** Adds the transpose of the linear part, applied to a number for each face, to `out`. */
  addTransposed(values: Float64Array, out: Float64Array): void;
}

/** Tabulates terms on distinct faces, each of which is one scalar `integral` of the unknown. */
export async function faceForm(space: CellBases, terms: readonly Term[]): Promise<FaceForm> {
  const { faceCount, faceCells } = space.mesh;
  const { size } = space.basis;
  const parts: { sites: Int32Array; sides: number; offsets: Float64Array; forms: Float64Array }[] =
    [];
  for (const term of terms.filter(({ sites }) => sites.length > 0)) {
    const sides = sidesOf(term);
    const { values, forms } = await run(term, space);
    parts.push({ sites: term.sites, sides, offsets: values[0], forms });
  }
  return {
    apply(coefficients, { offsets: affine } = { offsets: true }) {
      const values = new Float64Array(faceCount);
      for (const { sites, sides, offsets, forms } of parts) {
        for (let k = 0, at = 0; k < sites.length; k++) {
          let result = affine ? offsets[k] : 0;
          for (let side = 0; side < sides; side++) {
            const start = size * faceCells[2 * sites[k] + side];
            for (let i = 0; i < size; i++) result += forms[at++] * coefficients[start + i];
          }
          values[sites[k]] = result;
        }
      }
      return values;
    },
    addTransposed(values, out) {
      for (const { sites, sides, forms } of parts) {
        for (let k = 0, at = 0; k < sites.length; k++) {
          for (let side = 0; side < sides; side++) {
            const start = size * faceCells[2 * sites[k] + side];
            for (let i = 0; i < size; i++) out[start + i] += forms[at++] * values[sites[k]];
          }
        }
      }
    },
  };
}

const sidesOf = (term: Term): number => (term.on === 'interior faces' ? 2 : 1);

async function run(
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

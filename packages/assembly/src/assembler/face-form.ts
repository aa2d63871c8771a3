import type { CellBases } from '@seqls/spaces';
import { sidesOf, type Term } from '../forms/functional.ts';
import { tabulate } from './measure.ts';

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
    const [residual, ...others] = term.residuals;
    if (term.on === 'cells' || residual?.reduction !== 'integral' || others.length > 0) {
      throw new TypeError('Each term of a face form must be one integral on faces.');
    }
    const sides = sidesOf(term);
    const { values, forms } = await tabulate(term, space);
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

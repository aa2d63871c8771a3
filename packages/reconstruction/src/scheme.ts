/** `paper` is the method as printed. `robust` fits through the own sample, with falling weights. */
export type Scheme = 'robust' | 'paper';

/** How patches are chosen and fitted. */
export interface FitRule {
  /** The cells in a patch, before any growth. */
  readonly size: number;
  /** Whether a patch takes whole layers of face neighbours before nearer cells of later layers. */
  readonly layered: boolean;
  /** Whether the fit passes through the cell's own sample. */
  readonly anchored: boolean;
  /** A sample at distance r, in cell sizes, has the weight (1 + r²)^(−decay/2). */
  readonly decay: number;
  /** The amplification of the samples' errors above which a patch grows. */
  readonly amplification: number;
}

// The tables go by dimension, and then by degree from 1 on. The paper's sizes end at degree 3.
const PAPER_SIZES: Record<number, number[]> = { 2: [6, 10, 16, 23, 32, 44], 3: [8, 15, 25, 45] };

// Small patches with steep weights give the least error and the sparsest matrix. The few cells
// where they amplify, which would slow the iterative solver, grow instead.
const ROBUST: Record<number, { sizes: number[]; decays: number[]; amplifications: number[] }> = {
  2: {
    sizes: [4, 8, 12, 19, 25, 32],
    decays: [4, 6, 6, 5, 5, 5],
    amplifications: [1.5, 1.5, 1.2, 1.5, 1.5, 1.5],
  },
  3: { sizes: [5, 11, 24, 40], decays: [4, 5, 5, 4], amplifications: [1.5, 2.5, 2.5, 2.5] },
};

export const highestDegree = (dim: number): number => PAPER_SIZES[dim].length;

export function fitRule(scheme: Scheme, dim: number, degree: number, gradients: boolean): FitRule {
  const i = degree - 1;
  // A value tells less than a gradient: each of a polynomial's coefficients needs a cell.
  const size = Math.ceil(PAPER_SIZES[dim][i] * (gradients || dim === 2 ? 1 : 1.25));
  if (scheme === 'paper') {
    return { size, layered: true, anchored: false, decay: 0, amplification: 1000 };
  }
  const robust = { layered: false, anchored: true };
  if (!gradients) return { ...robust, size, decay: 4, amplification: 1.5 };
  const { sizes, decays, amplifications } = ROBUST[dim];
  return { ...robust, size: sizes[i], decay: decays[i], amplification: amplifications[i] };
}

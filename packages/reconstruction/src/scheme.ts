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

// By dimension and then degree. The paper gives sizes up to degree 3.
const PAPER_SIZES: Record<number, number[]> = {
  2: [1, 6, 10, 16, 23, 32, 44],
  3: [1, 8, 15, 25, 45],
};
const ROBUST: Record<number, [size: number, decay: number, amplification: number][]> = {
  2: [
    [1, 0, 1],
    [6, 8, 3],
    [10, 8, 3],
    [16, 8, 3],
    [23, 8, 3],
    [32, 8, 3],
    [44, 8, 3],
  ],
  3: [
    [1, 0, 1],
    [8, 4, 3],
    [17, 4, 3],
    [30, 4, 3],
    [50, 4, 3],
  ],
};

export const highestDegree = (dim: number): number => PAPER_SIZES[dim].length - 1;

export function fitRule(scheme: Scheme, dim: number, degree: number, gradients: boolean): FitRule {
  // A value tells less than a gradient: all of a polynomial's coefficients need a cell each.
  const cells = (size: number): number => (gradients || dim === 2 ? size : Math.ceil(1.25 * size));
  if (scheme === 'paper') {
    const size = cells(PAPER_SIZES[dim][degree]);
    return { size, layered: true, anchored: false, decay: 0, amplification: 1000 };
  }
  const [size, decay, amplification] = (globalThis as any).TUNE?.fit ?? ROBUST[dim][degree];
  return { size: cells(size), layered: false, anchored: true, decay, amplification };
}

import { type BlockMatrix, multiplyBlocks } from 'csparse-ts';

/** load − A x. */
export function residualOf(matrix: BlockMatrix, load: Float64Array, x: Float64Array): Float64Array {
  const r = new Float64Array(x.length);
  multiplyBlocks(matrix, x, r);
  for (let i = 0; i < r.length; i++) r[i] = load[i] - r[i];
  return r;
}

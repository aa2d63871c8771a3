import type { BlockMatrix } from 'csparse-ts';

/** Where the diagonal entry of one unknown lies in the values. A row's last block is its diagonal. */
export function diagonalPlace(
  { rowStart, blockSize }: BlockMatrix,
  row: number,
  component: number,
): number {
  return (rowStart[row + 1] - 1) * blockSize ** 2 + component * (blockSize + 1);
}

export function diagonalOf(matrix: BlockMatrix): Float64Array {
  const { blockSize: b, values } = matrix;
  const diagonal = new Float64Array(b * matrix.blockRows);
  for (let row = 0; row < matrix.blockRows; row++)
    for (let c = 0; c < b; c++) diagonal[b * row + c] = values[diagonalPlace(matrix, row, c)];
  return diagonal;
}

/** Sets each diagonal entry to what `change` makes of it, given its block row and component. */
export function changeDiagonal(
  matrix: BlockMatrix,
  change: (entry: number, row: number, component: number) => number,
): void {
  for (let row = 0; row < matrix.blockRows; row++) {
    for (let c = 0; c < matrix.blockSize; c++) {
      const place = diagonalPlace(matrix, row, c);
      matrix.values[place] = change(matrix.values[place], row, c);
    }
  }
}

/** Does work on the matrix with the shift added to its diagonal. */
export async function whileShifted<T>(
  matrix: BlockMatrix,
  shift: Float64Array | undefined,
  work: () => T | Promise<T>,
): Promise<T> {
  if (!shift) return work();
  const diagonal = diagonalOf(matrix);
  changeDiagonal(matrix, (entry, row) => entry + shift[row]);
  try {
    return await work();
  } finally {
    changeDiagonal(matrix, (_, row, c) => diagonal[row * matrix.blockSize + c]);
  }
}

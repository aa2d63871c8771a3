import { type BlockMatrix, checkBlocks, unknownsOf } from './blocks/matrix.ts';
import { checkFinite } from './checks.ts';
import { InvalidInputError } from './errors.ts';
import { checked, fromTriplets, type SparseMatrix } from './sparse/matrix.ts';
import { firstAsymmetry } from './sparse/symmetry.ts';

const LINES_PER_CHUNK = 8192;

/**
 * A Matrix Market file in chunks of whole lines, for a stream or for `[...chunks].join('')`. Numbers
 * keep all their digits. A symmetric matrix gives its lower triangle, and a vector a dense column.
 */
export function writeMatrixMarket(
  matrix: SparseMatrix | BlockMatrix | Float64Array,
): Iterable<string> {
  if (matrix instanceof Float64Array) {
    checkFinite('values', matrix);
    return vectorChunks(matrix);
  }
  if (!('blockSize' in matrix)) return sparseChunks(checked(matrix));
  checkBlocks(matrix);
  checkFinite('values', matrix.values);
  return blockChunks(matrix);
}

function* vectorChunks(vector: Float64Array): Generator<string> {
  yield `%%MatrixMarket matrix array real general\n${vector.length} 1\n`;
  for (let i = 0; i < vector.length; i += LINES_PER_CHUNK)
    yield `${vector.subarray(i, i + LINES_PER_CHUNK).join('\n')}\n`;
}

function* sparseChunks(matrix: SparseMatrix): Generator<string> {
  const { rows, columns, columnStart, rowIndices, values } = matrix;
  const symmetric = rows === columns && firstAsymmetry(matrix, 0) < 0;
  let count = 0;
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
      if (!symmetric || rowIndices[k] >= j) count++;
  }
  yield `%%MatrixMarket matrix coordinate real ${symmetric ? 'symmetric' : 'general'}\n${rows} ${columns} ${count}\n`;
  const lines: string[] = [];
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      if (!symmetric || rowIndices[k] >= j)
        lines.push(`${rowIndices[k] + 1} ${j + 1} ${values[k]}\n`);
      if (lines.length === LINES_PER_CHUNK) yield lines.splice(0).join('');
    }
  }
  yield lines.join('');
}

function* blockChunks(matrix: BlockMatrix): Generator<string> {
  const { blockSize: b, blockRows, rowStart, columns, values } = matrix;
  const n = unknownsOf(matrix);
  yield `%%MatrixMarket matrix coordinate real symmetric\n${n} ${n} ${values.length - (n * (b - 1)) / 2}\n`;
  const lines: string[] = [];
  for (let i = 0; i < blockRows; i++) {
    for (let k = rowStart[i], at = k * b * b; k < rowStart[i + 1]; k++) {
      for (let row = i * b + 1; row <= i * b + b; row++) {
        for (let column = columns[k] * b + 1; column <= columns[k] * b + b; column++, at++) {
          if (column <= row) lines.push(`${row} ${column} ${values[at]}\n`);
        }
      }
      if (lines.length >= LINES_PER_CHUNK) yield lines.splice(0).join('');
    }
  }
  yield lines.join('');
}

const BANNER =
  /^%%MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|pattern)\s+(general|symmetric|skew-symmetric)$/i;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?$/i;

/**
 * Reads a real, integer or pattern Matrix Market file, whole or in chunks that may end anywhere.
 * A symmetric file gives both triangles, and a dense one its nonzero entries.
 */
export function readMatrixMarket(text: string | Iterable<string>): SparseMatrix {
  const reader = new LineReader(typeof text === 'string' ? [text] : text);
  const [, format, field, symmetry] =
    BANNER.exec(reader.line()?.toLowerCase() ?? '') ??
    reader.fail(
      'expected "%%MatrixMarket matrix", coordinate or array, real, integer or pattern, and general, symmetric or skew-symmetric',
    );
  const dense = format === 'array';
  const mirror = symmetry === 'general' ? 0 : symmetry === 'symmetric' ? 1 : -1;
  const sizes = reader.numbers(dense ? 2 : 3);
  const [rows, columns, listed] = sizes;
  if (!sizes.every((size) => size >= 0 && (size | 0) === size))
    reader.fail('sizes must be integers from 0 to 2³¹ − 1');
  if (mirror && rows !== columns) reader.fail(`a ${symmetry} matrix must be square`);
  const entries = {
    rows,
    columns,
    rowIndices: [] as number[],
    columnIndices: [] as number[],
    values: [] as number[],
  };
  const add = (i: number, j: number, value: number): void => {
    entries.rowIndices.push(i);
    entries.columnIndices.push(j);
    entries.values.push(value);
    if (mirror && i > j) add(j, i, mirror * value);
  };
  for (let j = 0; dense && j < columns; j++) {
    for (let i = mirror ? j + Number(mirror < 0) : 0; i < rows; i++) {
      const [value] = reader.numbers(1);
      if (value !== 0) add(i, j, value);
    }
  }
  let isLower: boolean | undefined;
  for (let k = 0; !dense && k < listed; k++) {
    const [i, j, value = 1] = reader.numbers(field === 'pattern' ? 2 : 3);
    if (!(
      Number.isInteger(i) &&
      Number.isInteger(j) &&
      i >= 1 &&
      i <= rows &&
      j >= 1 &&
      j <= columns
    )) {
      reader.fail(`(${i}, ${j}) is not a place in a ${rows} × ${columns} matrix, counted from 1`);
    }
    if (mirror && i !== j && (isLower ??= i > j) !== i > j)
      reader.fail(`a ${symmetry} file must list one triangle only`);
    if (mirror && i < j) add(j - 1, i - 1, mirror * value);
    else add(i - 1, j - 1, value);
  }
  if (reader.content() !== undefined)
    reader.fail('there are more entries than the header announces');
  return fromTriplets(entries);
}

class LineReader {
  private readonly lines: Iterator<string, void>;
  private count = 0;

  constructor(chunks: Iterable<string>) {
    this.lines = splitLines(chunks);
  }

  line(): string | undefined {
    this.count++;
    const next = this.lines.next();
    return next.done ? undefined : next.value.trim();
  }

  /** The next line that is neither blank nor a comment. */
  content(): string | undefined {
    let line = this.line();
    while (line === '' || line?.startsWith('%')) line = this.line();
    return line;
  }

  numbers(count: number): number[] {
    const words = (this.content() ?? this.fail('the file ends early')).split(/\s+/);
    const numbers = words.map((word) =>
      NUMBER.test(word) ? Number(word.replace(/d/i, 'e')) : NaN,
    );
    if (numbers.length !== count || !numbers.every(Number.isFinite))
      this.fail(`expected ${count} finite numbers`);
    return numbers;
  }

  fail(cause: string): never {
    throw new InvalidInputError(`Matrix Market, line ${this.count}: ${cause}.`);
  }
}

function* splitLines(chunks: Iterable<string>): Generator<string, void> {
  let rest = '';
  for (const chunk of chunks) {
    if (typeof chunk !== 'string')
      throw new InvalidInputError(
        'A Matrix Market file must be given as text. Decode its bytes first.',
      );
    let from = 0;
    for (let end; (end = chunk.indexOf('\n', from)) >= 0; from = end + 1, rest = '')
      yield rest + chunk.slice(from, end);
    rest += chunk.slice(from);
  }
  yield rest;
}

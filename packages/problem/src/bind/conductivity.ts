import type { Conductivity } from '../data.ts';
import { hasBranches } from '../formula/branches.ts';
import { derivative } from '../formula/derivative.ts';
import { dot, type Expression, isCellwise, multiply, sum, ZERO } from '../formula/expression.ts';
import { childKey, numberText, ProblemError } from '../mistakes.ts';
import { type Binder, type Given, sameValue } from './binder.ts';
import { constantPiece, guarded, type Piece, type Term } from './field.ts';
import { oneSidedInput } from './inputs.ts';
import { readTensor } from './tensors.ts';
import { vanishesOnBoundary } from './vanishing.ts';

/** κ on some cells: one entry, or dim² by rows. */
export interface Kappa<Entry extends Term = Term> {
  readonly key: string;
  readonly entries: readonly Entry[];
  /** Whether it may jump inside a cell: it is a function, or has branches on the coordinates. */
  readonly mayJump: boolean;
}

/** Entries (i, j) and (j, i) may differ by this much of the diagonal, as 0.3333333 and 1/3 do. */
const ASYMMETRY = 1e-6;

export function readConductivity(binder: Binder, value: Conductivity, key: string): Kappa<Given> {
  const { dim } = binder.mesh;
  if (typeof value === 'object' && [value, ...value].some(({ length }) => length !== dim)) {
    throw new ProblemError([
      { key, message: `must have ${dim} rows of ${dim} entries on a ${dim}D mesh.` },
    ]);
  }
  const entries =
    typeof value === 'object'
      ? value.flatMap((row, i) =>
          row.map((entry, j) => binder.read(entry, childKey(childKey(key, i), j), oneSidedInput)),
        )
      : (typeof value === 'string' && readTensor(binder, value, key)) || [
          binder.read(value, key, oneSidedInput),
        ];
  const mayJump = entries.some(
    ({ formula, expression }) =>
      typeof formula === 'function' || (hasBranches(expression) && !isCellwise(expression)),
  );
  return { key, entries, mayJump };
}

export function sameConductivity(
  { entries: a }: Kappa<Given>,
  { entries: b }: Kappa<Given>,
): boolean {
  return a.length === b.length && a.every((entry, i) => sameValue(entry, b[i]));
}

/**
 * κ with so many components, refused wherever it is not symmetric and positive definite. A scalar
 * may be 0 on the boundary.
 */
export function conductivityPiece(
  binder: Binder,
  { key, entries }: Kappa,
  components: number,
): Piece {
  const { dim } = binder.mesh;
  const terms = Array.from({ length: components }, (_, c) =>
    entries.length > 1
      ? entries[c]
      : c % (dim + 1) === 0
        ? entries[0]
        : { ...entries[0], expression: ZERO },
  );
  const limits = binder.limits(terms);
  const piece = guarded(limits, key, (out, i, at) => {
    if (entries.length > 1) return tensorFault(out, i, dim);
    const value = out[0][i];
    if (value > 0) return undefined;
    if (!at || !vanishesOnBoundary(binder.mesh, limits, at, i, value))
      return `must be positive, but ${entries[0].label} is ${numberText(value)}`;
    for (let c = 0; c < components; c++) out[c][i] = 0;
    return undefined;
  });
  return entries.length > 1 ? symmetrised(piece, dim) : piece;
}

function symmetrised(piece: Piece, dim: number): Piece {
  const mirror = (c: number) => (c % dim) * dim + Math.floor(c / dim);
  if (piece.constant)
    return constantPiece(piece.constant.map((value, c, all) => (value + all[mirror(c)]) / 2));
  return {
    cellwise: piece.cellwise,
    evaluate(at, start, end, out) {
      piece.evaluate(at, start, end, out);
      for (let c = 0; c < dim * dim; c++) {
        if (mirror(c) <= c) continue;
        const [upper, lower] = [out[c], out[mirror(c)]];
        for (let i = start; i < end; i++) upper[i] = lower[i] = (upper[i] + lower[i]) / 2;
      }
    },
  };
}

function tensorFault(k: readonly Float64Array[], index: number, dim: number): string | undefined {
  const demand = !isDefinite(k, index, dim)
    ? 'positive definite'
    : !isSymmetric(k, index, dim)
      ? 'symmetric'
      : undefined;
  if (!demand) return undefined;
  const rows = Array.from({ length: dim }, (_, i) =>
    k.slice(i * dim, (i + 1) * dim).map((column) => numberText(column[index])),
  );
  return `must be ${demand}, but it is [${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]`;
}

function isSymmetric(k: readonly Float64Array[], index: number, dim: number): boolean {
  for (let i = 1; i < dim; i++) {
    for (let j = 0; j < i; j++) {
      const scale = Math.sqrt(k[i * dim + i][index] * k[j * dim + j][index]);
      if (Math.abs(k[i * dim + j][index] - k[j * dim + i][index]) > ASYMMETRY * scale) return false;
    }
  }
  return true;
}

/** Whether the pivots of Gaussian elimination are positive, beyond their rounding errors. */
function isDefinite(k: readonly Float64Array[], i: number, dim: number): boolean {
  const first = k[0][i];
  const second = k[dim + 1][i] - (k[dim][i] / first) * k[dim][i];
  if (!(first > 0 && second > 1e-15 * Math.abs(k[dim + 1][i]))) return false;
  if (dim === 2) return true;
  const coupling = k[7][i] - (k[6][i] / first) * k[3][i];
  return (
    k[8][i] - (k[6][i] / first) * k[6][i] - (coupling / second) * coupling >
    1e-15 * Math.abs(k[8][i])
  );
}

/** κv. */
export function times({ entries }: Kappa, vector: readonly Expression[]): Expression[] {
  const k = entries.map(({ expression }) => expression);
  const dim = vector.length;
  return vector.map((entry, i) =>
    k.length === 1 ? multiply(k[0], entry) : dot(k.slice(i * dim, (i + 1) * dim), vector),
  );
}

export function divergence(vector: readonly Expression[]): Expression {
  return sum(vector.map((entry, axis) => derivative(entry, axis)));
}

/** Σᵢ ∂ᵢκᵢⱼ for each j. */
export function conductivityDivergence({ key, entries }: Kappa, dim: number): Term[] {
  const label = `the derivative of ${entries.length === 1 ? entries[0].label : 'the matrix'}`;
  return Array.from({ length: dim }, (_, j) => {
    const column = entries.filter((_, c) => c % dim === j).map(({ expression }) => expression);
    return {
      key,
      label,
      expression: entries.length === 1 ? derivative(entries[0].expression, j) : divergence(column),
    };
  });
}

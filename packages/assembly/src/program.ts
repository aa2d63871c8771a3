import type { CellBases } from '@seqls/spaces';
import { type Batch, GEOMETRY_WORDS } from './batches.ts';
import type { Operand, Summand } from './expression.ts';
import type { Weight } from './functional.ts';
import type { Pipeline } from './pipeline.ts';

// Writes a batch's residuals as the records of kernels/batch.ts.

export interface Program {
  readonly address: number;
  /** The most numbers in one line of a site's table. */
  readonly line: number;
}

interface Source {
  readonly operand?: Operand;
  readonly side: number;
  readonly words: number[];
  derivatives: number;
}

const REDUCTIONS = ['pointwise', 'mean', 'integral'];
const SUMMAND_WORDS = 6;

/** `unknown` is the one space that the residuals may name. `outputs` has an array for each. */
export function compile(
  batch: Batch,
  pipeline: Pipeline,
  unknown?: CellBases,
  outputs?: readonly Float64Array[],
): Program {
  const { term, slot, sides, at } = batch;
  const { dim } = term.mesh;
  const rows: number[][] = [];
  const sources: Source[] = [];
  term.residuals.forEach(({ expression, weight, reduction }, index) => {
    const weights = siteWeights(batch, weight).byteOffset;
    for (const component of expression(at)) {
      for (const summand of component) addSummand(sources, summand, rows.length, dim);
      const out = outputs ? outputs[index].byteOffset + 8 * batch.start : 0;
      rows.push([0, 0, 0, 0, REDUCTIONS.indexOf(reduction), weights, out, 0]);
    }
  });

  let monomials = 0;
  const sourceWords = sources.flatMap(({ operand, side, derivatives, words }, index) => {
    const summands = [
      derivatives,
      words.length / SUMMAND_WORDS,
      slot.record(`sum ${index}`, words),
    ];
    if (!operand) return [0, 0, 0, 0, 0, 0, 0, ...summands];
    const { recurrence, first, size } = operand.basis;
    const known = 'coefficients' in operand;
    if (!known && operand !== unknown) throw new TypeError('A residual names a foreign space.');
    monomials = Math.max(monomials, recurrence.length / 2);
    return [
      ...[side, recurrence.length / 2, first, size],
      ...(known
        ? [recurrence, operand.frames, operand.coefficients].map((a) =>
            pipeline.lastingAddressOf(a),
          )
        : [pipeline.addressOf(recurrence), pipeline.addressOf(operand.frames), 0]),
      ...summands,
    ];
  });

  const size = unknown?.basis.size ?? 0;
  const line = rows.length * batch.mostPoints + 3;
  const words = [
    size,
    ...[rows.length, slot.record('rows', rows.flat())],
    ...[sources.length, slot.record('sources', sourceWords)],
    slot.float64('jets', 6 + 20 * monomials).byteOffset,
    slot.float64('table', line * (1 + sides * size) + 4).byteOffset,
  ];
  batch.record.set(words, GEOMETRY_WORDS);
  return { address: batch.record.byteOffset, line };
}

function siteWeights({ at, sites }: Batch, weight?: Weight): Float64Array {
  const weights = at.column();
  if (!weight) return weights.fill(1, 0, sites.length);
  for (let k = 0; k < sites.length; k++) weights[k] = weight(sites[k]);
  return weights;
}

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

function addSummand(
  sources: Source[],
  { scale, column, of }: Summand,
  row: number,
  dim: number,
): void {
  const { operand, side = 0, polynomial = 0, axes = [] } = of ?? {};
  let source = sources.find((other) => other.operand === operand && other.side === side);
  if (!source) sources.push((source = { operand, side, words: [], derivatives: 0 }));
  const derivative = derivativeIndex(axes, dim);
  source.derivatives |= 1 << derivative;
  number[0] = scale;
  source.words.push(halves[0], halves[1], column?.byteOffset ?? 0, row, derivative, polynomial);
}

function derivativeIndex(axes: readonly number[], dim: number): number {
  if (axes.length < 2) return axes.length === 0 ? 0 : 1 + axes[0];
  const [a, b] = [Math.max(...axes), Math.min(...axes)];
  return 1 + dim + (a * (a + 1)) / 2 + b;
}

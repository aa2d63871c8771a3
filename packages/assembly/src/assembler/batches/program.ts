import type { CellBases } from '@seqls/spaces';
import type { Operand, Summand } from '../../forms/expression.ts';
import type { Weight } from '../../forms/functional.ts';
import {
  type RowFields,
  RowRecord,
  type SourceFields,
  SourceRecord,
  type SummandFields,
  SummandRecord,
} from '../../kernels.generated.ts';
import type { Batch } from './batches.ts';
import type { Pipeline } from './pipeline.ts';

/** A batch's residuals, as the records of kernels/batch.ts. */
export interface Program {
  readonly address: number;
  /** The most numbers in one line of a site's table. */
  readonly line: number;
}

/** The summands that use one operand on one side, or no operand. */
interface Source {
  readonly operand?: Operand;
  readonly side: number;
  readonly summands: SummandFields[];
}

/** In the order of the kernels' `Reduction`. */
const REDUCTIONS = ['pointwise', 'mean', 'integral'];

/** A value, three first and six second derivatives, each at two points. */
const JET_LENGTH = 2 * 10;

/** `unknown` is the one space that the residuals may name. `outputs` has an array for each. */
export function compile(
  batch: Batch,
  pipeline: Pipeline,
  unknown?: CellBases,
  outputs?: readonly Float64Array[],
): Program {
  const { term, slot, sides, at } = batch;
  const rows: RowFields[] = [];
  const sources: Source[] = [];
  term.residuals.forEach(({ expression, weight, reduction }, index) => {
    const weights = siteWeights(batch, weight);
    const out = outputs?.[index].subarray(batch.start);
    const components = expression(at);
    if (reduction === 'integral' && components.length !== 1) {
      throw new TypeError(`An integral needs a scalar, not ${components.length} components.`);
    }
    for (const component of components) {
      for (const summand of component) addSummand(sources, summand, rows.length, term.mesh.dim);
      rows.push({ reduction: REDUCTIONS.indexOf(reduction), weights, out, start: 0 });
    }
  });

  const sourceFields = sources.map(({ operand, side, summands }, index): SourceFields => {
    if (operand) checkOperand(operand, batch, unknown);
    return {
      ...operandFields(operand, pipeline),
      side,
      derivatives: summands.reduce((bits, { derivative }) => bits | (1 << derivative), 0),
      summandCount: summands.length,
      summands: slot.records(`summands ${index}`, SummandRecord, summands),
    };
  });

  const monomials = Math.max(0, ...sourceFields.map((source) => source.monomials));
  const size = unknown?.basis.size ?? 0;
  // The kernels pad a line to a multiple of four numbers.
  const line = rows.length * batch.mostPoints + 3;
  const address = batch.recordWith({
    size,
    rowCount: rows.length,
    rows: slot.records('rows', RowRecord, rows),
    sourceCount: sources.length,
    sources: slot.records('sources', SourceRecord, sourceFields),
    jets: slot.float64('jets', 6 + JET_LENGTH * monomials),
    table: slot.float64('table', line * (1 + sides * size) + 4),
  });
  return { address, line };
}

function checkOperand(operand: Operand, { term }: Batch, unknown?: CellBases): void {
  if (!('coefficients' in operand) && operand !== unknown) {
    throw new TypeError('A residual names a foreign space.');
  }
  if (operand.mesh.cellCount !== term.mesh.cellCount) {
    throw new TypeError("A residual names a function on another mesh than its term's.");
  }
}

function operandFields(
  operand: Operand | undefined,
  pipeline: Pipeline,
): Omit<SourceFields, 'side' | 'derivatives' | 'summandCount' | 'summands'> {
  if (!operand) {
    return { monomials: 0, first: 0, size: 0, recurrence: 0, frames: 0, coefficients: 0 };
  }
  const { recurrence, first, size } = operand.basis;
  const known = 'coefficients' in operand;
  const copy = (array: Float64Array | Int32Array): number =>
    known ? pipeline.sharedAddressOf(array) : pipeline.addressOf(array);
  return {
    monomials: recurrence.length / 2,
    first,
    size,
    recurrence: copy(recurrence),
    frames: copy(operand.frames),
    coefficients: known ? copy(operand.coefficients) : undefined,
  };
}

function siteWeights({ at, sites }: Batch, weight?: Weight): Float64Array {
  const weights = at.column();
  if (!weight) return weights.fill(1, 0, sites.length);
  for (let k = 0; k < sites.length; k++) weights[k] = weight(sites[k]);
  return weights;
}

function addSummand(
  sources: Source[],
  { scale, column, of }: Summand,
  row: number,
  dim: number,
): void {
  const { operand, side = 0, polynomial = 0, axes = [] } = of ?? {};
  let source = sources.find((other) => other.operand === operand && other.side === side);
  if (!source) sources.push((source = { operand, side, summands: [] }));
  source.summands.push({ scale, column, row, derivative: derivativeIndex(axes, dim), polynomial });
}

/** The value comes first, then the gradient, then ∂a∂b for b ≤ a. */
function derivativeIndex(axes: readonly number[], dim: number): number {
  if (axes.length < 2) return axes.length === 0 ? 0 : 1 + axes[0];
  const [a, b] = [Math.max(...axes), Math.min(...axes)];
  return 1 + dim + (a * (a + 1)) / 2 + b;
}

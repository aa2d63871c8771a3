import type { CellBases, Piecewise } from '@seqls/spaces';
import type { Operand, Summand } from '../../forms/expression.ts';
import type { Weight } from '../../forms/functional.ts';
import type { Samples } from '../../forms/samples.ts';
import {
  type DatumFields,
  DatumRecord,
  type PartFields,
  PartRecord,
  type RowFields,
  RowRecord,
  type SourceFields,
  SourceRecord,
  type SummandFields,
  SummandRecord,
} from '../../kernels.generated.ts';
import { type Batch, POINTS_AT_ONCE } from './batches.ts';
import { multiplesOf } from './multiples.ts';
import type { Pipeline } from './pipeline.ts';
import type { Slot } from './slot.ts';

/** A batch's residuals, as the records of kernels/batch.ts. */
export interface Program {
  readonly address: number;
  /** The most numbers in one line of a site's table. */
  readonly line: number;
}

/** One operand on one side: the unknown with its summands, or a known function with its parts. */
interface Source {
  readonly operand: Operand;
  readonly side: number;
  readonly summands: SummandFields[];
  readonly parts: Map<number, PartFields>;
}

interface Summands {
  readonly sources: Source[];
  /** Those without the unknown, row after row. */
  readonly data: DatumFields[];
}

const isKnown = (operand: Operand): operand is Piecewise => 'coefficients' in operand;

/** In the order of the kernels' `Reduction`. */
const REDUCTIONS = ['pointwise', 'mean', 'integral'];

/** A value, three first and six second derivatives. */
const DERIVATIVES = 10;

/** `unknown` is the one space that the residuals may name. `outputs` has an array for each. */
export function compile(
  batch: Batch,
  pipeline: Pipeline,
  unknown?: CellBases,
  outputs?: readonly Float64Array[],
): Program {
  const { term, slot, sides, at } = batch;
  const rows: RowFields[] = [];
  const summands: Summands = { sources: [], data: [] };
  const { sources, data } = summands;
  term.residuals.forEach(({ expression, weight, reduction }, index) => {
    const weights = siteWeights(batch, weight);
    const out = outputs?.[index].subarray(batch.start);
    const components = expression(at);
    if (reduction === 'integral' && components.length !== 1) {
      throw new TypeError(`An integral needs a scalar, not ${components.length} components.`);
    }
    for (const component of components) {
      for (const summand of component) addSummand(summands, summand, rows.length, at);
      const sums = data.at(-1)?.row === rows.length ? at.column() : undefined;
      rows.push({ reduction: REDUCTIONS.indexOf(reduction), weights, data: sums, out, start: 0 });
    }
  });

  for (const { operand } of sources) checkOperand(operand, batch, unknown);
  const fields = sources.map((source, index) => sourceFields(source, index, slot, pipeline));
  const unknowns = fields.filter(({ partCount }) => partCount === 0);
  const knowns = fields.filter(({ partCount }) => partCount > 0);
  const size = unknown?.basis.size ?? 0;
  // The kernels pad a line to a multiple of four numbers.
  const line = rows.length * batch.mostPoints + 3;
  const address = batch.recordWith({
    size,
    rowCount: rows.length,
    rows: slot.records('rows', RowRecord, rows),
    sourceCount: unknowns.length,
    sources: slot.records('sources', SourceRecord, unknowns),
    knownCount: knowns.length,
    knowns: slot.records('knowns', SourceRecord, knowns),
    dataCount: data.length,
    data: slot.records('data', DatumRecord, data),
    jets: slot.float64('jets', Math.max(0, ...fields.map(scratchOf))),
    table: slot.float64('table', line * (1 + sides * size) + 4),
  });
  return { address, line };
}

function checkOperand(operand: Operand, { term }: Batch, unknown?: CellBases): void {
  if (!isKnown(operand) && operand !== unknown) {
    throw new TypeError('A residual names a foreign space.');
  }
  if (operand.mesh.cellCount !== term.mesh.cellCount) {
    throw new TypeError("A residual names a function on another mesh than its term's.");
  }
}

function sourceFields(
  { operand, side, summands, parts }: Source,
  index: number,
  slot: Slot,
  pipeline: Pipeline,
): SourceFields {
  const { degree, recurrence, first, size } = operand.basis;
  const known = isKnown(operand);
  const copy = (array: Float64Array | Int32Array): number =>
    known ? pipeline.sharedAddressOf(array) : pipeline.addressOf(array);
  return {
    side,
    degree,
    monomials: recurrence.length / 2,
    first,
    size,
    recurrence: copy(recurrence),
    multiples: known ? copy(multiplesOf(operand.basis)) : undefined,
    frames: copy(operand.frames),
    coefficients: known ? copy(operand.coefficients) : undefined,
    derivatives: summands.reduce((bits, { derivative }) => bits | (1 << derivative), 0),
    summandCount: summands.length,
    summands: slot.records(`summands ${index}`, SummandRecord, summands),
    partCount: parts.size,
    parts: slot.records(`parts ${index}`, PartRecord, [...parts.values()]),
  };
}

/** The numbers that the kernels need for a source's monomials, and for its parts' coefficients. */
function scratchOf({ monomials, partCount }: SourceFields): number {
  if (partCount === 0) return 2 * (3 + DERIVATIVES * monomials);
  return POINTS_AT_ONCE * (3 + monomials) + 2 * partCount * monomials;
}

function siteWeights({ at, sites }: Batch, weight?: Weight): Float64Array {
  const weights = at.column();
  if (!weight) return weights.fill(1, 0, sites.length);
  for (let k = 0; k < sites.length; k++) weights[k] = weight(sites[k]);
  return weights;
}

function addSummand(
  { sources, data }: Summands,
  { scale, column, of }: Summand,
  row: number,
  at: Samples,
): void {
  if (!of) return void data.push({ scale, column, values: undefined, row });
  const { operand, side, polynomial, axes } = of;
  let source = sources.find((other) => other.operand === operand && other.side === side);
  if (!source) sources.push((source = { operand, side, summands: [], parts: new Map() }));
  const derivative = derivativeIndex(axes, at.mesh.dim);
  if (!isKnown(operand))
    return void source.summands.push({ scale, column, row, derivative, polynomial });
  const key = DERIVATIVES * polynomial + derivative;
  const [firstAxis = 0, secondAxis = 0] = axes;
  const part = source.parts.get(key) ?? {
    polynomial,
    order: axes.length,
    firstAxis,
    secondAxis,
    values: at.column(),
    coefficients: 0,
    from: 0,
    to: 0,
  };
  source.parts.set(key, part);
  data.push({ scale, column, values: part.values, row });
}

/** The value comes first, then the gradient, then ∂a∂b for b ≤ a. */
function derivativeIndex(axes: readonly number[], dim: number): number {
  if (axes.length < 2) return axes.length === 0 ? 0 : 1 + axes[0];
  const [a, b] = [Math.max(...axes), Math.min(...axes)];
  return 1 + dim + (a * (a + 1)) / 2 + b;
}

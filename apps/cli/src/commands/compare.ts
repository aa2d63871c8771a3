import { InputError } from '@seqls/mesh';
import type { Progress } from '@seqls/poisson';
import {
  compare,
  type CompareOptions,
  type Comparison,
  type ComparisonRow,
  paperComparison,
} from '@seqls/poisson/studies';
import type { Plot } from '@seqls/view';
import { errorCells, NORM_NAMES, rowLine, rowRecord } from '../display/norms.ts';
import { count, fixed, percent, scientific } from '../display/numbers.ts';
import { withGauge } from '../display/progress.ts';
import { runs, type Table } from '../display/table.ts';
import { Inputs } from '../input/inputs.ts';
import { controlsOf, extentOf, type SeriesFlags, seriesJob } from '../input/series.ts';
import { choice, integer } from '../input/values.ts';
import { type FindingFlags, PLOT_FORMATS, present, TABLE_FORMATS } from '../output/findings.ts';
import { Outputs } from '../output/outputs.ts';

interface Flags extends SeriesFlags, FindingFlags {
  readonly dim?: string;
  readonly against?: readonly string[];
}

interface Contest {
  readonly inputs: Inputs;
  hold(options: CompareOptions, onProgress?: (progress: Progress) => void): Promise<Comparison>;
}

const METHOD_NAMES = { sequential: 'sequential', dls: 'DLS' };
const FLUX_SPACES = ['patch', 'irrotational', 'conservative'] as const;

/** `seqls compare` */
export async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { mesh, merge, tags, refine, source, conductivity, exact, against = ['unknowns'] } = flags;
  const isOwn = [path, mesh, merge, tags, refine, source, conductivity, exact].some(
    (x) => x !== undefined,
  );
  const axes = against.map((text) => choice('--against', text, ['unknowns', 'seconds']));
  const { inputs, hold } = isOwn ? await ownContest(path, flags) : paperContest(flags);
  const outputs = new Outputs(inputs);
  const targets = outputs.claimAll(flags.out, [...TABLE_FORMATS, ...PLOT_FORMATS]);
  const found = await withGauge(({ onProgress, announce }) =>
    hold(
      {
        ...extentOf(flags),
        beside: FLUX_SPACES,
        onRow: (row) =>
          announce(`${row.method === 'dls' ? row.method : row.fluxSpace}, ${rowLine(row)}`),
      },
      onProgress,
    ),
  );
  const apart = [...new Set(found.rows.map(({ degree }) => degree))]
    .filter((m) => !found.shares.some(({ degree }) => degree === m))
    .map((m) => `At degree ${m} the methods have no error in common. Raise --levels.`);
  const findings = {
    data: found,
    tables: [rowTable(found), ...(found.shares.length > 0 ? [shareTable(found)] : [])],
    records: [...found.rows, ...found.beside].map((row) => ({
      method: found.beside.includes(row) ? row.fluxSpace : row.method,
      ...rowRecord(row, ['fluxDls', 'fluxL2']),
    })),
    plots: axes.map((axis) => plotOf(found, axis)),
    warnings: [...found.rows.flatMap(({ warnings }) => warnings), ...apart],
  };
  await present(findings, { outputs, targets, json: flags.json });
}

async function ownContest(path: string | undefined, flags: Flags): Promise<Contest> {
  if (flags.dim !== undefined) {
    throw new InputError("--dim: picks the paper's problem, so it cannot go with your own.");
  }
  const job = seriesJob(path, flags);
  const problem = await job.load();
  return {
    inputs: job.inputs,
    hold: (options, onProgress) =>
      job.explaining(() => compare({ ...problem, onProgress }, options)),
  };
}

function paperContest(flags: Flags): Contest {
  const dim = integer('--dim', flags.dim, 2, 3) === 3 ? 3 : 2;
  const controls = controlsOf(flags);
  extentOf(flags, dim === 2 ? 6 : 4);
  return {
    inputs: new Inputs(),
    hold: (options, onProgress) => paperComparison(dim, { ...controls, ...options, onProgress }),
  };
}

/** The two methods go by their names, and the further flux spaces by theirs. */
const nameOf = ({ beside }: Comparison, row: ComparisonRow): string =>
  (beside.includes(row) && row.fluxSpace) || METHOD_NAMES[row.method];

const seriesOf = (comparison: Comparison) =>
  runs(
    [...comparison.rows, ...comparison.beside].sort((a, b) => a.degree - b.degree),
    (row) => `${row.degree} ${nameOf(comparison, row)}`,
  );

function rowTable(comparison: Comparison): Table {
  return {
    title: `The flux's error in the DLS norm, in ${comparison.dim}D`,
    header: [
      'method',
      'm',
      'cells',
      'flux unknowns',
      'all unknowns',
      NORM_NAMES.fluxDls,
      'order',
      'seconds',
    ],
    labels: 1,
    groups: seriesOf(comparison).map((series) =>
      series.map((row) => [
        nameOf(comparison, row),
        String(row.degree),
        ...[row.cells, row.unknowns.flux, row.unknowns.flux + row.unknowns.pressure].map(count),
        ...errorCells(row, 'fluxDls'),
        fixed(row.seconds),
      ]),
    ),
  };
}

function shareTable({ shares }: Comparison): Table {
  const hasClaims = shares.some(({ claimed }) => claimed);
  const rows = shares.map(({ degree, error, fluxUnknowns, allUnknowns, seconds, claimed }) => [
    String(degree),
    scientific(error),
    ...[fluxUnknowns, allUnknowns, seconds].map(percent),
    ...(hasClaims ? [claimed ? percent(claimed) : ''] : []),
  ]);
  const claims = hasClaims ? ["paper's claim"] : [];
  return {
    title: 'What the sequential method needs for equal error, as a share of what DLS needs',
    header: ['m', 'at error', 'flux unknowns', 'all unknowns', 'seconds', ...claims],
    groups: [rows],
    notes: [
      'Both methods are counted alike: the flux alone, or the flux and the pressure together.',
      'Shares are interpolated between levels in log-log. Seconds leave out the error norms.',
      ...(hasClaims
        ? ['The claim is a share of unknowns; the paper does not say which it counts.']
        : []),
    ],
  };
}

function plotOf(comparison: Comparison, axis: 'unknowns' | 'seconds'): Plot {
  return {
    x: { label: axis === 'seconds' ? 'seconds' : 'unknowns of the flux' },
    y: { label: 'flux error in the DLS norm' },
    series: seriesOf(comparison).map((series) => ({
      name: `${nameOf(comparison, series[0])}, m = ${series[0].degree}`,
      group: series[0].degree,
      dashed: series[0].method === 'dls',
      points: series.map(({ seconds, unknowns, errors }) => [
        axis === 'seconds' ? seconds : unknowns.flux,
        errors.fluxDls ?? NaN,
      ]),
    })),
  };
}

import { type Norm, type Study, study } from '@seqls/poisson/studies';
import type { Plot } from '@seqls/view';
import { errorCells, NORM_NAMES, rowLine, rowRecord } from '../display/norms.ts';
import { count, fixed } from '../display/numbers.ts';
import { withGauge } from '../display/progress.ts';
import { runs, type Table } from '../display/table.ts';
import { extentOf, type SeriesFlags, seriesJob } from '../input/series.ts';
import { type FindingFlags, PLOT_FORMATS, present, TABLE_FORMATS } from '../output/findings.ts';
import { Outputs } from '../output/outputs.ts';

/** `seqls study` */
export async function run(
  path: string | undefined,
  flags: SeriesFlags & FindingFlags,
): Promise<void> {
  const job = seriesJob(path, flags);
  const problem = await job.load();
  const outputs = new Outputs(job.inputs);
  const targets = outputs.claimAll(flags.out, [...TABLE_FORMATS, ...PLOT_FORMATS]);
  const found = await withGauge(({ onProgress, announce }) =>
    job.explaining(() =>
      study(
        { ...problem, onProgress },
        { ...extentOf(flags), onRow: (row) => announce(rowLine(row)) },
      ),
    ),
  );
  const norms = Object.keys(found.rows[0].errors) as Norm[];
  const unused = problem.tolerance
    ? ['A study refines uniformly, so `tolerance` is not used.']
    : [];
  const findings = {
    data: found,
    tables: [
      tableOf(
        found,
        norms.filter((norm) => norm !== 'fluxDls'),
      ),
    ],
    records: found.rows.map((row) => rowRecord(row, norms)),
    plots: [
      plotOf(
        found,
        norms.filter((norm) => norm.endsWith('L2')),
      ),
    ],
    warnings: [...unused, ...found.rows.flatMap(({ warnings }) => warnings)],
  };
  await present(findings, { outputs, targets, json: flags.json });
}

function tableOf({ rows, estimated }: Study, norms: readonly Norm[]): Table {
  return {
    title: estimated ? 'Estimated errors and their orders' : 'Errors and their orders',
    header: [
      'm',
      'cells',
      'unknowns',
      ...norms.flatMap((n) => [NORM_NAMES[n], 'order']),
      'seconds',
    ],
    groups: runs(rows, ({ degree }) => degree).map((series) =>
      series.map((row) => [
        String(row.degree),
        count(row.cells),
        count(row.unknowns.flux),
        ...norms.flatMap((norm) => errorCells(row, norm)),
        fixed(row.seconds),
      ]),
    ),
    notes: ["The unknowns are the flux's. Orders are in h, as found from the cell counts."],
  };
}

function plotOf({ rows, dim, estimated }: Study, norms: readonly Norm[]): Plot {
  const byDegree = runs(rows, ({ degree }) => degree);
  // A triangle is drawn only for a whole order that the flux's finest level bears out.
  const orders = byDegree.map((series) => series.at(-1)?.orders.fluxL2 ?? NaN);
  const whole = orders.filter((s) => s > 0.5 && Math.abs(s - Math.round(s)) < 0.25).map(Math.round);
  return {
    x: { label: `h = 1 / ${dim === 2 ? '√cells' : '³√cells'}` },
    y: { label: estimated ? 'estimated L2 error' : 'L2 error' },
    series: byDegree.flatMap((series) =>
      norms.map((norm) => ({
        name: `${norm === 'fluxL2' ? 'flux' : 'pressure'}, m = ${series[0].degree}`,
        group: series[0].degree,
        dashed: norm !== 'fluxL2',
        points: series.map(
          ({ cells, errors }) => [cells ** (-1 / dim), errors[norm] ?? NaN] as const,
        ),
      })),
    ),
    slopes: [...new Set(whole)],
  };
}

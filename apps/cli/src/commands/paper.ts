import { InputError } from '@seqls/mesh';
import {
  type Norm,
  type PaperRow,
  type PaperTable,
  paperTables,
  type Printed,
} from '@seqls/poisson/studies';
import { errorCells, NORM_NAMES, rowLine } from '../display/norms.ts';
import { count, fixed, rounded, scientific } from '../display/numbers.ts';
import { withGauge } from '../display/progress.ts';
import { runs, type Table } from '../display/table.ts';
import { Inputs } from '../input/inputs.ts';
import { controlsOf, extentOf, type SeriesFlags } from '../input/series.ts';
import { integers } from '../input/values.ts';
import { type FindingFlags, present, TABLE_FORMATS } from '../output/findings.ts';
import { Outputs } from '../output/outputs.ts';

interface Flags extends SeriesFlags, FindingFlags {
  readonly all?: boolean;
}

/** `seqls paper` */
export async function run(numbers: readonly string[], flags: Flags): Promise<void> {
  const examples = integers('the example', numbers.join() || undefined, 1, 5);
  const { levels, degrees } = extentOf(flags, 3);
  if (flags.all && levels)
    throw new InputError('--all: cannot go with --levels. Give one of them.');
  const controls = controlsOf(flags);
  const outputs = new Outputs(new Inputs());
  const targets = outputs.claimAll(flags.out, TABLE_FORMATS);
  const tables = await withGauge(({ onProgress, announce }) =>
    paperTables({
      ...controls,
      examples,
      degrees,
      levels: flags.all ? 'all' : levels,
      onProgress,
      onRow: (row, example) => announce(`Example ${example}, ${rowLine(row)}`),
    }),
  );
  const findings = {
    data: { tables },
    tables: tables.flatMap(halves),
    records: tables.flatMap(recordsOf),
    plots: [],
    warnings: tables.flatMap(({ rows }) => rows.flatMap(({ warnings }) => warnings)),
  };
  await present(findings, { outputs, targets, json: flags.json });
}

/** The flux and the pressure apart, since one table of both would not fit a terminal. */
function halves({ example, title, scheme, norms: all, levels, rows }: PaperTable): Table[] {
  const shown = Math.max(...rows.map(({ level }) => level));
  const extent = shown < levels ? `, ${shown} of ${levels} levels` : '';
  return ['flux', 'pressure'].flatMap((field) => {
    const norms = all.filter((norm) => norm.startsWith(field));
    if (norms.length === 0) return [];
    return {
      title: `Example ${example}, ${field}: ${title} (${scheme} scheme${extent})`,
      header: [
        'm',
        'cells',
        ...norms.flatMap((n) => [NORM_NAMES[n], 'order', 'printed', 'order', 'ratio']),
      ],
      groups: runs(rows, ({ degree }) => degree).map((series) =>
        series.map((row) => [
          String(row.degree),
          count(row.cells),
          ...norms.flatMap((n) => cellsOf(row, n)),
        ]),
      ),
      notes: misprintNotes(rows, norms),
    };
  });
}

function cellsOf(row: PaperRow, norm: Norm): string[] {
  const { error, order, misprint } = row.printed[norm] as Printed;
  const ratio = row.ratios[norm] ?? NaN;
  return [
    ...errorCells(row, norm),
    (misprint && !misprint.meantOrder ? '*' : '') + scientific(error, 5),
    (misprint?.meantOrder ? '*' : '') + fixed(order),
    ratio < 0.01 ? rounded(ratio, 1) : fixed(ratio),
  ];
}

function misprintNotes(rows: readonly PaperRow[], norms: readonly Norm[]): string[] {
  const notes = rows.flatMap((row) => norms.flatMap((norm) => misprintAt(row, norm) ?? []));
  return [...new Set(notes)].map((note) => `* Misprint: ${note}.`);
}

function misprintAt({ degree, printed }: PaperRow, norm: Norm): string | undefined {
  const { error, order, misprint } = printed[norm] as Printed;
  if (!misprint) return undefined;
  const { meant, meantOrder, reason } = misprint;
  if (meantOrder) return `the order ${fixed(order)} ${reason}, which give ${fixed(meantOrder)}`;
  if (!meant) return `at m = ${degree}, ${NORM_NAMES[norm]} ${reason}`;
  const corrected = scientific(meant, 5).replace(/0+e/, 'e');
  return `${scientific(error, 5)} ${reason}. The ratio is to ${corrected}`;
}

/** A record for each printed figure. */
function recordsOf({ example, title, scheme, norms, rows }: PaperTable) {
  return rows.flatMap(({ degree, level, cells, errors, orders, printed, ratios }) =>
    norms.map((norm) => ({
      example,
      title,
      scheme,
      degree,
      level,
      cells,
      norm,
      error: errors[norm],
      order: orders[norm],
      printed: printed[norm]?.error,
      printedOrder: printed[norm]?.order,
      misprint: printed[norm]?.misprint?.reason,
      meant: printed[norm]?.misprint?.meant,
      meantOrder: printed[norm]?.misprint?.meantOrder,
      ratio: ratios[norm],
    })),
  );
}

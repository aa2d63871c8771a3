import { writeCsv } from '@seqls/mesh/io';
import type { Plot } from '@seqls/view';
import { latex, markdown } from '../display/documents.ts';
import { factLines, type Table, tableLines } from '../display/table.ts';
import { jsonText, print, printBlocks, printWarnings } from '../display/terminal.ts';
import type { Outputs, Target } from './outputs.ts';
import type { Content } from './whole.ts';

export const TABLE_FORMATS = ['json', 'csv', 'tex', 'md'] as const;
export const PLOT_FORMATS = ['svg', 'png'] as const;

type Format = (typeof TABLE_FORMATS)[number] | (typeof PLOT_FORMATS)[number];

export interface FindingFlags {
  readonly out?: readonly string[];
  readonly json?: boolean;
}

/** What a series of solves has found, in each form that a user can ask for. */
export interface Findings {
  readonly data: unknown;
  readonly tables: readonly Table[];
  /** The rows of a CSV file. */
  readonly records: readonly Readonly<Record<string, string | number | undefined>>[];
  /** The nth picture takes the nth plot, or else the last. */
  readonly plots: readonly Plot[];
  readonly warnings: readonly string[];
}

export const isPlot = ({ format }: Target): boolean => PLOT_FORMATS.some((f) => f === format);

/** Writes the files, and then prints the tables or the data. */
export async function present(
  findings: Findings,
  { outputs, targets, json }: { outputs: Outputs; targets: Target<Format>[]; json?: boolean },
): Promise<void> {
  for (const target of targets) {
    const picture = targets.filter(isPlot).indexOf(target);
    await outputs.write(target, () => contentOf(findings, target.format, picture));
  }
  const written = factLines([...outputs.written].map((path) => ['wrote', path]));
  if (json) print(jsonText(findings.data));
  else printBlocks([...findings.tables.map(tableLines), written]);
  printWarnings(findings.warnings);
  outputs.finish();
}

async function contentOf(findings: Findings, format: Format, picture: number): Promise<Content> {
  const { data, tables, records, plots } = findings;
  if (format === 'json') return jsonText(data);
  if (format === 'csv') {
    const header = [...new Set(records.flatMap(Object.keys))];
    return writeCsv(
      header,
      records.map((record) => header.map((key) => record[key] ?? '')),
    );
  }
  if (format === 'tex' || format === 'md')
    return tables.map({ tex: latex, md: markdown }[format]).join('\n');
  const { plotPng, plotSvg } = await import('@seqls/view');
  return { png: plotPng, svg: plotSvg }[format](plots[Math.min(picture, plots.length - 1)]);
}

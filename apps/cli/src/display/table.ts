import { printable, styled } from './terminal.ts';

type Row = readonly string[];

/** Figures that are ready to be shown, on a terminal or in a document. */
export interface Table {
  readonly title?: string;
  readonly header: Row;
  /** Rows, in groups that are set apart. */
  readonly groups: readonly (readonly Row[])[];
  /** How many columns hold words, and so are aligned to the left. The rest hold numbers. */
  readonly labels?: number;
  readonly notes?: readonly string[];
}

/** Runs of rows that have the same key. */
export function runs<T>(rows: readonly T[], keyOf: (row: T) => unknown): T[][] {
  const found: T[][] = [];
  rows.forEach((row, i) => {
    if (i === 0 || keyOf(row) !== keyOf(rows[i - 1])) found.push([]);
    found[found.length - 1].push(row);
  });
  return found;
}

/** Accents take no column, and East Asian letters two. */
const widthOf = (text: string): number =>
  text.replace(/[\u0300-\u036f]/g, '').replace(/[\u2e80-\ud7a3\uff01-\uff60]/g, '..').length;

/** Pads the cells of each column to one width. */
export function aligned(rows: readonly Row[], labels = 0): string[][] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, k) => cells.reduce((w, row) => Math.max(w, widthOf(row[k])), 0));
  return cells.map((row) =>
    row.map((cell, k) => {
      const gap = ' '.repeat(widths[k] - widthOf(cell));
      return k < labels ? cell + gap : gap + cell;
    }),
  );
}

/** The lines of a table on a terminal. A table with no rows has none. */
export function tableLines({ title, header, groups, labels, notes = [] }: Table): string[] {
  if (groups.flat().length === 0) return [];
  const [head, ...body] = aligned([header, ...groups.flat()], labels).map((row) => row.join('  '));
  const rule = styled('dim', '─'.repeat(widthOf(head)));
  return [
    ...(title ? [styled('bold', printable(title))] : []),
    head.trimEnd(),
    ...groups.flatMap(({ length }) => [rule, ...body.splice(0, length).map((l) => l.trimEnd())]),
    ...notes.map(printable),
  ];
}

export type Fact = readonly [label: string, text: string | false | undefined];

/** Labelled lines of text. Those without a text are left out. */
export function factLines(facts: readonly Fact[]) {
  const rows = facts.flatMap(([label, text]) => (text ? [[label, text]] : []));
  return rows.map(([label, text]) => `${styled('bold', label.padEnd(10))} ${printable(text)}`);
}

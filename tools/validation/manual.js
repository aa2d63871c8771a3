import { mkdirSync, writeFileSync } from 'node:fs';

const FOLDER = new URL('../../apps/docs/accuracy-results/', import.meta.url);

/** The entries that the command line names, or all of them. */
export function chosen(entries) {
  const names = process.argv.slice(2);
  const unknown = names.find((name) => !Object.hasOwn(entries, name));
  if (unknown) {
    console.error(`There is no "${unknown}". Choose from: ${Object.keys(entries).join(', ')}.`);
    process.exit(2);
  }
  return Object.entries(entries).filter(([name]) => names.length === 0 || names.includes(name));
}

/** Writes a file that the manual's page on accuracy includes. */
export function publish(file, content) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(new URL(file, FOLDER), content);
}

/** Prints and publishes rows, whose keys are the headings, as a Markdown table. */
export function publishTable(name, rows) {
  const headings = Object.keys(rows[0]);
  const lines = [headings, ...rows.map(Object.values)];
  const widths = headings.map((_, k) => Math.max(3, ...lines.map((line) => `${line[k]}`.length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const text = lines
    .toSpliced(1, 0, rule)
    .map((line) => `| ${line.map((entry, k) => `${entry}`.padEnd(widths[k])).join(' | ')} |\n`)
    .join('');
  console.log(`${name}\n${text}`);
  publish(`${name}.markdown`, text);
}

export const count = (n) => n.toLocaleString('en-US');
export const small = (x) => x.toExponential(1);

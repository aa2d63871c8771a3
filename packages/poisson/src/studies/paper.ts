import { InputError } from '@seqls/mesh';
import { type Example, EXAMPLES } from './examples.ts';
import type { Printed } from './printed.ts';
import type { ByNorm, Norm, StudyRow } from './rows.ts';
import { type Controls, distinctDegrees, levelsOf, series } from './series.ts';

/** Which of the paper's figures to recompute, and how. */
export interface PaperOptions extends Controls {
  /** From 1 to 5. By default all. */
  readonly examples?: readonly number[];
  /** The most levels of each table. By default those with which all take under a minute. */
  readonly levels?: number | 'all';
  /** Of 1, 2 and 3. By default all. */
  readonly degrees?: readonly number[];
  /** Called with each row as soon as it is known. */
  readonly onRow?: (row: PaperRow, example: number) => void;
}

/** Our errors beside the paper's. */
export interface PaperRow extends StudyRow {
  readonly printed: Readonly<Partial<Record<Norm, Printed>>>;
  /** Our error over the paper's, a misprint being corrected where it can be. */
  readonly ratios: ByNorm;
}

/** One of the paper's tables, recomputed. */
export interface PaperTable {
  readonly example: number;
  readonly title: string;
  readonly scheme: 'robust' | 'paper';
  /** The norms that the paper tabulates. */
  readonly norms: readonly Norm[];
  /** How many levels the paper has. */
  readonly levels: number;
  readonly rows: readonly PaperRow[];
}

/**
 * Recomputes the tables of the paper's five examples; the first has two. The paper does not give
 * its meshes, so ours have the same kind and number of cells, and the errors differ by a factor.
 */
export async function paperTables(options: PaperOptions = {}): Promise<PaperTable[]> {
  const { examples = [1, 2, 3, 4, 5], degrees = [1, 2, 3], levels, onRow, ...controls } = options;
  requireAmong('examples', examples, 5);
  requireAmong('degrees', distinctDegrees(degrees), 3);
  const tables: PaperTable[] = [];
  for (const example of EXAMPLES.filter(({ number }) => examples.includes(number))) {
    const { number, title, data, lower = 0, printed } = example;
    const wanted = levels === 'all' ? Infinity : (levels ?? example.quickLevels);
    const meshes = levelsOf(Math.min(wanted, example.levels), example.mesh);
    const rows: PaperRow[] = [];
    for (const degree of printed.degrees.filter((m) => degrees.includes(m))) {
      const problem = {
        ...controls,
        ...data,
        flux: 'patch' as const,
        degree,
        pressureDegree: degree - lower,
      };
      for await (const row of series(problem, meshes)) {
        rows.push(beside(row, example));
        onRow?.(rows[rows.length - 1], number);
      }
    }
    if (rows.length === 0) continue;
    const { scheme = 'robust' } = controls;
    tables.push({
      example: number,
      title,
      scheme,
      norms: printed.norms,
      levels: example.levels,
      rows,
    });
  }
  return tables;
}

function requireAmong(name: string, numbers: readonly number[], most: number): void {
  if (numbers.every((n) => Number.isInteger(n) && n >= 1 && n <= most)) return;
  throw new InputError(`The paper has the ${name} 1 to ${most}, not ${numbers.join(', ')}.`);
}

function beside(row: StudyRow, { printed }: Example): PaperRow {
  const entries = printed.norms.map((n) => [n, printed.at(row.degree, row.level, n)] as const);
  const ratios = entries.map(([norm, { error, misprint }]) => [
    norm,
    (row.errors[norm] ?? NaN) / (misprint?.meant ?? error),
  ]);
  return { ...row, printed: Object.fromEntries(entries), ratios: Object.fromEntries(ratios) };
}

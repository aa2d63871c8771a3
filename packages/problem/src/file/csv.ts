import { InputError } from '@seqls/mesh';
import { decodeText } from '@seqls/mesh/io';
import { counted, quoted } from '../mistakes.ts';
import { bareValueAdvice } from './advice.ts';

export interface CellTableOptions {
  /** The cells of the mesh as it is given. The table must have a row for each. */
  readonly cellCount: number;
  /** The file's name, for messages. */
  readonly name?: string;
}

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const MISSING = /^(?:nan?|)$/i;
const EMPTY = /^[\s,;"]*$/;

/**
 * The columns of a CSV file by the names in its header, as the `cellData` of a problem. Commas,
 * semicolons or tabs part the values. An empty value is NaN, which is refused where it is used.
 */
export function readCellTable(
  data: Uint8Array | string,
  { cellCount, name = 'the table' }: CellTableOptions,
): Record<string, Float64Array> {
  const text = typeof data === 'string' ? data : decodeText(data);
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  // Excel names its separator on a line of its own.
  const skipped = /^"?sep=."?\s*$/i.test(lines[0]) ? 1 : 0;
  const [header = '', ...rows] = lines.slice(skipped);
  // Spreadsheets leave empty rows at the end. Within the count, one is a cell without values.
  while (rows.length > cellCount && EMPTY.test(rows[rows.length - 1])) rows.pop();
  while (rows.at(-1) === '') rows.pop();
  function refuse(line: number, message: string): never {
    throw new InputError(`${name}:${line + skipped}: ${message}`);
  }

  const separator = /[,;\t]/.exec(header.replace(/"[^"]*"/g, ''))?.[0] ?? ',';
  const names = fieldsOf(header.replace(/^#/, ''), separator);
  if (names.every((field) => field === '' || NUMBER.test(field)))
    refuse(1, 'the first line must name the columns, as in "k,heat".');
  const twin = names.find((field, i) => field !== '' && names.indexOf(field) < i);
  if (twin) refuse(1, `two columns are named ${quoted(twin)}.`);
  if (rows.length !== cellCount) {
    const empty = rows.length > cellCount ? rows.findIndex((row) => EMPTY.test(row)) : -1;
    const hint = empty < 0 ? '' : ` Line ${skipped + empty + 2} is empty.`;
    throw new InputError(
      `${name} has ${counted(rows.length, 'row')} below its header, but the mesh has ${counted(cellCount, 'cell')}.${hint}`,
    );
  }

  const columns = names.map(() => new Float64Array(cellCount));
  rows.forEach((row, cell) => {
    const fields = fieldsOf(row, separator);
    if (fields.length !== names.length) {
      const comma = fields.length > names.length ? ' Write a point for any decimal comma.' : '';
      const counts = `${counted(fields.length, 'value')} for ${counted(names.length, 'column')}`;
      refuse(cell + 2, `there are ${counts}.${comma}`);
    }
    fields.forEach((field, c) => {
      const plain = field.replace('−', '-');
      if (NUMBER.test(plain)) columns[c][cell] = Number(plain);
      else if (MISSING.test(field)) columns[c][cell] = NaN;
      else {
        const advice = /^[-+]?\d+,\d/.test(field) && bareValueAdvice(field);
        refuse(cell + 2, `${names[c]}: ${advice || `${quoted(field)} is not a number.`}`);
      }
    });
  });
  // A column without a name is a table's row index.
  return Object.fromEntries(names.flatMap((field, c) => (field ? [[field, columns[c]]] : [])));
}

function fieldsOf(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator).map((field) => field.trim());
  const field = new RegExp(
    `${separator} *(?:"((?:[^"]|"")*)" *(?=${separator}|$)|([^${separator}]*))`,
    'g',
  );
  return Array.from((separator + line).matchAll(field), ([, inner, bare]) =>
    (inner?.replaceAll('""', '"') ?? bare).trim(),
  );
}

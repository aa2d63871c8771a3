import { InputError } from '../errors.ts';

/** A fault of some cells, raised where their numbers in the user's file are not known. */
export class CellError extends InputError {
  readonly cells: readonly number[];
  private readonly fault: string;

  /** The `fault` continues a sentence whose subject is the cells. */
  constructor(cells: readonly number[], fault: string) {
    super(sentence(cells, '', fault));
    this.cells = cells;
    this.fault = fault;
  }

  renumber(number: (cell: number) => number): CellError {
    return new CellError(this.cells.map(number), this.fault);
  }

  /** The same fault, with the user's number for each cell and the place of the first. */
  explain(label: (cell: number) => number, place: (cell: number) => string): InputError {
    const where = place(this.cells[0]);
    return new InputError(sentence(this.cells.map(label), where, this.fault));
  }
}

function sentence(cells: readonly number[], where: string, fault: string): string {
  const named = cells.length > 3 ? [...cells.slice(0, 2), `${cells.length - 2} more`] : cells;
  const subject =
    named.length === 1
      ? `Cell ${named[0]}`
      : `Cells ${named.slice(0, -1).join(', ')} and ${named.at(-1)}`;
  return `${subject}${where} ${fault}`;
}

/** "1 cell" or "2 cells". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Refuses an option that is not a whole number of at least `least`. */
export function requireCount(name: string, value: number, least = 1): void {
  if (!Number.isInteger(value) || value < least) {
    throw new InputError(`${name} must be a whole number of at least ${least}, not ${value}.`);
  }
}

/** Refuses an option that is not one of its `choices`. */
export function requireChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) {
    throw new InputError(`${name} must be one of ${choices.join(', ')}, not "${value}".`);
  }
}

const MOST_CELLS = 50_000_000;

/** Refuses to make a mesh that would exhaust memory. */
export function requireRoom(cells: number): void {
  if (cells > MOST_CELLS) {
    const count = cells.toPrecision(3);
    throw new InputError(`That would make about ${count} cells. The limit is ${MOST_CELLS}.`);
  }
}

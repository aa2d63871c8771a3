import { withRoom } from './growing.ts';

/**
 * From a file's own numbers, which may have gaps and come in any order, to indices. A table holds
 * the numbers that are not much above their count, so that memory stays linear in that count.
 */
export class Numbering {
  /** Index + 1, or 0. */
  private table = new Int32Array(0);
  private readonly outliers = new Map<number, number>();
  private tableLimit = 64;

  /** Announces how many numbers will come, so that large ones may come first. */
  expect(count: number): void {
    this.tableLimit += 4 * count;
  }

  set(label: number, index: number): void {
    this.tableLimit += 4;
    if (label >= 0 && (label < this.tableLimit || label < this.table.length)) {
      if (label >= this.table.length) this.table = withRoom(this.table, label + 1);
      this.table[label] = index + 1;
    } else {
      this.outliers.set(label, index);
    }
  }

  /** The index, or −1. */
  get(label: number): number {
    const entry = label >= 0 && label < this.table.length ? this.table[label] : 0;
    if (entry > 0) return entry - 1;
    return this.outliers.size === 0 ? -1 : (this.outliers.get(label) ?? -1);
  }
}

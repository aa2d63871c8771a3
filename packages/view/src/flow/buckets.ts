import type { Box } from '../drawing/shapes.ts';

/** Items filed by the squares of a picture that they touch, as they are added. */
export class Buckets<Item> {
  readonly #squares: Item[][] = [];
  readonly #box: Box;
  readonly #side: number;
  readonly #columns: number;

  constructor(box: Box, side: number) {
    this.#box = box;
    this.#side = side;
    this.#columns = Math.ceil(box.width / side) + 1;
  }

  /** Files an item under every square within `reach` of a place, along x and along y. */
  add(item: Item, x: number, y: number, reach: number): void {
    const [first, last] = [-reach, reach].map((by) => this.#squareAt(x + by, y + by));
    const width = (last - first) % this.#columns;
    for (let start = first; start <= last; start += this.#columns) {
      for (let square = start; square <= start + width; square++) {
        const items = (this.#squares[square] ??= []);
        if (items.at(-1) !== item) items.push(item);
      }
    }
  }

  /** All the items that reach a place, and some that nearly do. */
  at(x: number, y: number): readonly Item[] | undefined {
    return this.#squares[this.#squareAt(x, y)];
  }

  #squareAt(x: number, y: number): number {
    const box = this.#box;
    const column = Math.floor(Math.max(0, Math.min(box.width, x - box.x)) / this.#side);
    const row = Math.floor(Math.max(0, Math.min(box.height, y - box.y)) / this.#side);
    return row * this.#columns + column;
  }
}

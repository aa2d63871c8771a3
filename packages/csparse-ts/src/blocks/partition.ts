import { startsOfKeys } from '../indexing.ts';

/**
 * A numbering by parts and separators. The parts are the leaves of a binary tree, and a node that is
 * coupled to a later part moves up to where the two parts meet. Leaves are numbered first, so the
 * lower triangle's rows at one place in the tree touch only what lies beneath it.
 */
export interface Partition {
  /** A power of two. */
  readonly parts: number;
  /** The part that each row started in. */
  readonly homes: Uint8Array;
  /** The first row of each place in the tree, and the number of rows. */
  readonly cuts: Int32Array;
}

/** A part with fewer stored numbers takes less time than handing it to a thread. */
const LEAST_PART = 30000;

/** Three halvings give a part to each of the eight threads that `auto` may start. */
const MOST_HALVINGS = 3;

/** As many parts as are worth a task each, for about this many stored numbers. */
export function partsFor(entries: number): number {
  return 2 ** Math.max(0, Math.min(MOST_HALVINGS, Math.floor(Math.log2(entries / LEAST_PART))));
}

/**
 * Numbers nodes, keeping the order of `sequence` within each place. `reach` is the last part that
 * each node is coupled to, its home included.
 */
export function numberByParts(
  parts: number,
  homes: Uint8Array,
  reach: Uint8Array,
  sequence?: Int32Array,
): { rows: Int32Array; partition: Partition } {
  const nodes = homes.length;
  const places = new Uint8Array(nodes);
  for (let node = 0; node < nodes; node++) {
    const height = 32 - Math.clz32(homes[node] ^ reach[node]);
    places[node] = 2 * parts - 2 * (parts >> height) + (homes[node] >> height);
  }
  const cuts = startsOfKeys(places, 2 * parts - 1);
  const next = cuts.slice();
  const rows = new Int32Array(nodes);
  const rowHomes = new Uint8Array(nodes);
  for (let k = 0; k < nodes; k++) {
    const node = sequence ? sequence[k] : k;
    rows[node] = next[places[node]]++;
    rowHomes[rows[node]] = homes[node];
  }
  return { rows, partition: { parts, homes: rowHomes, cuts } };
}

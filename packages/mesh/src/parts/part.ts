/** Items of which other ranks hold the true values. */
export interface Ghosts {
  readonly items: Int32Array;
  /** For each, the rank that owns it, and the number that it has there. */
  readonly owners: Int32Array;
  readonly places: Int32Array;
}

/** The processes of one solve. Every rank must make the same calls, in the same order. */
export interface Team {
  readonly rank: number;
  readonly size: number;
  /** Replaces each value by its sum, or its greatest, over the ranks. */
  reduce(values: Float64Array, by: 'sum' | 'greatest'): void;
  /** Of `each` values for every item, overwrites those of the ghosts with their owners'. */
  update(ghosts: Ghosts, values: Float64Array, each: number): void;
}

/**
 * Marks a mesh as one rank's share of a larger one: its own cells, within layers of ghost cells.
 * Cells and vertices keep the order that they have in the whole, so that all ranks see a cell alike.
 * The faces on the outer rim count among the boundary faces, and have no condition.
 */
export interface Part {
  readonly team: Team;
  /** For each cell, 0 if it is the rank's own, 1 if it touches such a cell, and so on. */
  readonly layers: Uint8Array;
  /** How many layers of ghosts it has. */
  readonly depth: number;
  readonly ghosts: Ghosts;
  /** The connected pieces of the whole mesh, and the piece of each cell here. */
  readonly components: { readonly count: number; readonly labels: Int32Array };
}

/** The part whose cell i is, or lies in, cell `parents[i]` of another. The parents ascend. */
export function inherited(
  { team, layers, depth, ghosts, components }: Part,
  parents: Int32Array,
): Part {
  const ranges = new Float64Array(2 * layers.length);
  parents.forEach((parent, cell) => {
    if (ranges[2 * parent + 1]++ === 0) ranges[2 * parent] = cell;
  });
  const isKept = (_: number, k: number): boolean => ranges[2 * ghosts.items[k] + 1] > 0;
  const [items, owners, places] = [ghosts.items, ghosts.owners, ghosts.places].map((list) =>
    list.filter(isKept),
  );
  const theirs = ranges.slice();
  team.update({ items, owners, places }, theirs, 2);

  const count = items.reduce((total, parent) => total + ranges[2 * parent + 1], 0);
  const [children, ranks, numbers] = [0, 1, 2].map(() => new Int32Array(count));
  let at = 0;
  items.forEach((parent, k) => {
    const [here, there] = [ranges[2 * parent + 1], theirs[2 * parent + 1]];
    // How a warped cell is cut depends on its neighbours, which the outer layers lack.
    if (here !== there && layers[parent] === 1)
      throw new RangeError('Two ranks cut a cell differently.');
    for (let j = 0; j < here; j++, at++) {
      children[at] = ranges[2 * parent] + j;
      ranks[at] = owners[k];
      numbers[at] = theirs[2 * parent] + Math.min(j, there - 1);
    }
  });
  return {
    team,
    depth,
    layers: Uint8Array.from(parents, (parent) => layers[parent]),
    ghosts: { items: children, owners: ranks, places: numbers },
    components: { ...components, labels: parents.map((parent) => components.labels[parent]) },
  };
}

/** Some work needs more layers of ghosts than a part has. It is thrown on all ranks at once. */
export class ThinGhostsError extends Error {
  override readonly name = 'ThinGhostsError';
}

import { piecesOf } from '@seqls/assembly';
import { type Elements, robinConductances } from '../elements.ts';

/** For each simplex, the first face on a way of least resistance to a Dirichlet or Robin face. */
export interface Tree {
  /** −1 for the root of a piece that has no such face. */
  readonly exits: Int32Array;
  /** The simplices, each after the one that its exit leads to. */
  readonly order: Int32Array;
}

const trees = new WeakMap<Elements, Tree>();

export function leastResistanceTree(elements: Elements): Tree {
  let tree = trees.get(elements);
  if (!tree) trees.set(elements, (tree = dijkstra(elements)));
  return tree;
}

function dijkstra(elements: Elements): Tree {
  const { mesh, submesh, equation, faces, sides, stiffnesses, robinFaces } = elements;
  const { cellCount, faceCells } = mesh;
  const corners = mesh.dim + 1;
  const exits = new Int32Array(cellCount).fill(-1);
  const distances = new Float64Array(cellCount).fill(Infinity);
  const queue = new Heap(distances);
  function offer(cell: number, exit: number, distance: number): void {
    if (!(distance < distances[cell])) return;
    distances[cell] = distance;
    exits[cell] = exit;
    queue.lower(cell);
  }
  const resistance = (face: number, side: number): number =>
    1 / stiffnesses[sides[2 * face + side]];

  for (const face of equation.dirichlet.faces)
    offer(faceCells[2 * face], face, resistance(face, 0));
  robinConductances(elements).forEach((conductance, k) => {
    const face = robinFaces[k];
    offer(faceCells[2 * face], face, resistance(face, 0) + 1 / conductance);
  });
  for (const root of floatingRoots(elements)) offer(root, -1, 0);

  const order = new Int32Array(cellCount);
  for (let k = 0; k < cellCount; k++) {
    const cell = (order[k] = queue.pop());
    for (let place = corners * cell; place < corners * (cell + 1); place++) {
      const face = faces[place];
      if (faceCells[2 * face + 1] < 0) continue;
      // The simplices of one cell settle among themselves first.
      const step = submesh.faces[face] < 0 ? 0 : resistance(face, 0) + resistance(face, 1);
      offer(faceCells[2 * face] + faceCells[2 * face + 1] - cell, face, distances[cell] + step);
    }
  }
  return { exits, order };
}

/** The best conductor of each piece that has only Neumann faces. */
function floatingRoots({ mesh, equation, robinFaces, stiffnesses }: Elements): Int32Array {
  const { labels, floats } = piecesOf(mesh, equation.dirichlet.faces, robinFaces);
  const roots = new Int32Array(floats.length).fill(-1);
  const stiffness = (cell: number): number => (cell < 0 ? 0 : stiffnesses[(mesh.dim + 1) * cell]);
  labels.forEach((piece, cell) => {
    if (floats[piece] && stiffness(cell) > stiffness(roots[piece])) roots[piece] = cell;
  });
  return roots.filter((root) => root >= 0);
}

/** A binary heap of items by their keys, which may fall. */
class Heap {
  private readonly keys: Float64Array;
  private readonly items: Int32Array;
  private readonly places: Int32Array;
  private size = 0;

  constructor(keys: Float64Array) {
    this.keys = keys;
    this.items = new Int32Array(keys.length);
    this.places = new Int32Array(keys.length).fill(-1);
  }

  /** Enters an item, or moves it after its key has fallen. */
  lower(item: number): void {
    const { keys, items } = this;
    let at = this.places[item] < 0 ? this.size++ : this.places[item];
    for (; at > 0 && keys[items[(at - 1) >> 1]] > keys[item]; at = (at - 1) >> 1) {
      this.put(items[(at - 1) >> 1], at);
    }
    this.put(item, at);
  }

  pop(): number {
    const { keys, items } = this;
    const [least, last] = [items[0], items[--this.size]];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && keys[items[child + 1]] < keys[items[child]]) child++;
      if (keys[items[child]] >= keys[last]) break;
      this.put(items[child], at);
      at = child;
    }
    this.put(last, at);
    return least;
  }

  private put(item: number, at: number): void {
    this.items[at] = item;
    this.places[item] = at;
  }
}

import { type Elements, faceIntegrals, robinConductances } from '../elements.ts';

/**
 * For each simplex, and after them each floating boundary, the first face on a way of least
 * resistance to a Dirichlet or Robin face.
 */
export interface Tree {
  /** −1 for the root of a piece that has no such face. */
  readonly exits: Int32Array;
  /** Each comes after the one that its exit leads to. */
  readonly order: Int32Array;
}

const trees = new WeakMap<Elements, Tree>();

export function leastResistanceTree(elements: Elements): Tree {
  let tree = trees.get(elements);
  if (!tree) trees.set(elements, (tree = dijkstra(elements)));
  return tree;
}

function dijkstra(elements: Elements): Tree {
  const { mesh, submesh, equation, faces, sides, partners, stiffnesses, robinFaces } = elements;
  const { cellCount, faceCells } = mesh;
  const { floating = [] } = equation;
  const corners = mesh.dim + 1;
  const exits = new Int32Array(cellCount + floating.length).fill(-1);
  const distances = new Float64Array(exits.length).fill(Infinity);
  const queue = new Heap(distances);
  function offer(item: number, exit: number, distance: number): void {
    if (!(distance < distances[item])) return;
    distances[item] = distance;
    exits[item] = exit;
    queue.lower(item);
  }
  const resistance = (face: number, side = 0): number => 1 / stiffnesses[sides[2 * face + side]];
  const enter = (face: number, distance: number): void =>
    offer(faceCells[2 * face], face, distance + resistance(face));

  for (const face of equation.dirichlet.faces) enter(face, 0);
  robinConductances(elements).forEach((conductance, k) => enter(robinFaces[k], 1 / conductance));
  for (const root of floatingRoots(elements)) offer(root, -1, 0);
  const conductors = new Map(
    floating.flatMap((own, k) => Array.from(own.faces, (face) => [face, cellCount + k] as const)),
  );
  const contacts = contactResistances(elements);

  const order = new Int32Array(exits.length);
  for (let k = 0; k < order.length; k++) {
    const item = (order[k] = queue.pop());
    const distance = distances[item];
    if (item >= cellCount)
      for (const face of floating[item - cellCount].faces) enter(face, distance);
    for (let place = corners * item; item < cellCount && place < corners * (item + 1); place++) {
      const face = faces[place];
      if (faceCells[2 * face + 1] >= 0) {
        // The simplices of one cell settle among themselves first.
        const step = submesh.faces[face] < 0 ? 0 : resistance(face) + resistance(face, 1);
        offer(faceCells[2 * face] + faceCells[2 * face + 1] - item, face, distance + step);
      } else if (partners[face] >= 0)
        enter(partners[face], distance + resistance(face) + (contacts.get(face) ?? 0));
      else if (conductors.has(face))
        offer(conductors.get(face) as number, face, distance + resistance(face));
    }
  }
  return { exits, order };
}

function contactResistances(elements: Elements): Map<number, number> {
  const { faces, partners, conductances } = elements.contacts;
  const totals = faceIntegrals(elements, faces, (i) => conductances[i]);
  return new Map(
    [faces, partners].flatMap((side) =>
      Array.from(side, (face, k) => [face, 1 / totals[k]] as const),
    ),
  );
}

/** The best conductor of each piece that has no outlet. */
function floatingRoots({ mesh, pieces: { labels, floats }, stiffnesses }: Elements): Int32Array {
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

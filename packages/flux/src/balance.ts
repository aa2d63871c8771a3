import type { Links } from './links.ts';
import { addInflows, type Network } from './network.ts';

/** Flows through the faces that balance the source on every cell, and the levels that go with them. */
export interface Balance {
  /** ∫flux·n on each face, n pointing out of its first cell. */
  readonly flows: Float64Array;
  /** How much each flow differs from the flux's own. */
  readonly corrections: Float64Array;
  /** Σ correction² × resistance. */
  readonly energy: number;
  /** The constant that makes each cell's potential the pressure. */
  readonly levels: Float64Array;
}

const MOST_ROUNDS = 8;

/**
 * Corrects a flux's face flows by one solve on the network: the levels are those at which the
 * potential's remaining rises drive just the flows that each cell lacks. The corrections are the
 * error of the flux as far as a finite-volume method can see it.
 */
export function balance(
  links: Links,
  net: Network,
  own: Float64Array,
  rises: Float64Array,
): Balance {
  const { mesh } = links.equation;
  const { conductances } = net;
  const levels = roughLevels(links, rises);
  const corrections = new Float64Array(own.length);
  const flows = new Float64Array(own.length);
  for (let face = 0; face < own.length; face++) {
    const second = mesh.faceCells[2 * face + 1];
    const step = (second < 0 ? 0 : levels[second]) - levels[mesh.faceCells[2 * face]];
    corrections[face] = conductances[face] * (rises[face] + step);
  }
  const update = (): number => {
    let total = 0;
    for (let face = 0; face < own.length; face++) {
      flows[face] = own[face] + links.prescribed[face] + corrections[face];
      if (conductances[face] > 0) total += corrections[face] ** 2 / conductances[face];
    }
    return total;
  };

  // A solve removes most of what the first guess got wrong; go on until little of that is left.
  let energy = update();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const change = net.levels(addInflows(mesh, flows, links.sources.slice()));
    for (let cell = 0; cell < levels.length; cell++) levels[cell] += change[cell];
    net.addFlows(change, corrections);
    const before = energy;
    energy = update();
    if (before <= 30 * energy) break;
  }
  return { flows, corrections, energy, levels };
}

/** Sums the rises along a spanning forest, so that what is left to solve for is as small as the error. */
function roughLevels({ equation }: Links, rises: Float64Array): Float64Array {
  const { mesh, dirichlet } = equation;
  const { faceCells, cellFaces } = mesh;
  const levels = new Float64Array(mesh.cellCount);
  const reached = new Uint8Array(mesh.cellCount);
  const queue = new Int32Array(mesh.cellCount);
  let tail = 0;
  function reach(cell: number, level: number): void {
    if (reached[cell]) return;
    reached[cell] = 1;
    levels[cell] = level;
    queue[tail++] = cell;
  }
  for (const face of dirichlet.faces) reach(faceCells[2 * face], rises[face]);
  for (let head = 0, seed = 0; head < mesh.cellCount; head++) {
    if (head === tail) {
      while (reached[seed]) seed++;
      reach(seed, 0);
    }
    const cell = queue[head];
    for (let k = cellFaces.offsets[cell]; k < cellFaces.offsets[cell + 1]; k++) {
      const face = cellFaces.indices[k];
      const second = faceCells[2 * face + 1];
      if (second === cell) reach(faceCells[2 * face], levels[cell] + rises[face]);
      else if (second >= 0) reach(second, levels[cell] - rises[face]);
    }
  }
  return levels;
}

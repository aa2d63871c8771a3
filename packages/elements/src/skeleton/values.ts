import { transform } from '../kernels.ts';
import { faceMoments } from '../data/traces.ts';
import { type Levels, levelsAround } from './levels.ts';
import { robinWidth, type Skeleton } from './skeleton.ts';

/** The right side of a skeleton's system. */
export interface Loads {
  /** For each simplex, the r_I and y_J of its local problem, with loads in the boundary's places. */
  readonly cells: Float64Array;
  /** For each unknown of each node: its value if that is given, and its load. */
  readonly givenValues: Float64Array;
  readonly nodes: Float64Array;
  /** At the samples of the Robin faces. */
  readonly ambient: Float64Array;
}

/** The unknowns x of a skeleton's nodes and levels, each measured from its parent. */
export class SkeletonValues {
  readonly x: Float64Array;
  private readonly skeleton: Skeleton;
  private readonly levels: Levels;
  private readonly straddling: ReadonlyMap<number, number[][]>;
  private readonly loads: Loads;

  /** Starts from the given values. A piece with none starts at one of its ambient values. */
  constructor(
    skeleton: Skeleton,
    levels: Levels,
    straddling: ReadonlyMap<number, number[][]>,
    loads: Loads,
  ) {
    [this.skeleton, this.levels, this.straddling, this.loads] = [
      skeleton,
      levels,
      straddling,
      loads,
    ];
    const { nodeCount, blockSize: b, given, robinNodes, traces } = skeleton;
    const { parents, anchors } = levels;
    const { givenValues, ambient } = loads;
    const x = (this.x = new Float64Array(b * parents.length));
    for (let k = 0; k * traces.columns < ambient.length; k++) {
      const piece = levelsAround(levels, robinNodes[k * robinWidth(skeleton)]).at(-1) as number;
      x[b * piece] = ambient[k * traces.columns];
    }
    const anchored = (level: number): number =>
      level < 0 ? 0 : givenValues[b * anchors[level - nodeCount]];
    anchors.forEach((anchor, k) => {
      if (anchor >= 0)
        x[b * (nodeCount + k)] = anchored(nodeCount + k) - anchored(parents[nodeCount + k]);
    });
    for (let node = 0; node < nodeCount; node++) {
      if (!given[node]) continue;
      for (let c = 0; c < b; c++) x[b * node + c] = givenValues[b * node + c];
      x[b * node] -= anchored(parents[node]);
    }
  }

  /** The sum of the levels around each node. */
  private bases(): Float64Array {
    const { parents } = this.levels;
    const bases = new Float64Array(parents.length);
    for (let item = parents.length - 1; item >= 0; item--) {
      const parent = parents[item];
      if (parent >= 0) bases[item] = bases[parent] + this.x[this.skeleton.blockSize * parent];
    }
    return bases;
  }

  /** The first unknown of each simplex's first node, with its levels. */
  firstValues(): Float64Array {
    const { cellNodes, width, blockSize } = this.skeleton;
    const bases = this.bases();
    return new Float64Array(cellNodes.length / width).map(
      (_, cell) => bases[cellNodes[width * cell]] + this.x[blockSize * cellNodes[width * cell]],
    );
  }

  /** Writes each simplex's boundary unknowns, as differences, to their places in its vector. */
  gather(vectors: Float64Array): Float64Array {
    const { x, skeleton } = this;
    const { cellNodes, width, blockSize: b, local } = skeleton;
    for (let cell = 0; cell < local.medium.count; cell++) {
      const at = local.basis.size * cell + local.rows - b * width;
      const first = x[b * cellNodes[width * cell]];
      for (let k = 0; k < width; k++) {
        const node = b * cellNodes[width * cell + k];
        if (k > 0) vectors[at + b * k] = x[node] - first;
        for (let c = 1; c < b; c++) vectors[at + b * k + c] = x[node + c];
      }
    }
    for (const [cell, chains] of this.straddling) {
      const at = local.basis.size * cell + local.rows - b * width;
      const lifts = chains.map((chain) => chain.reduce((sum, level) => sum + x[b * level], 0));
      for (let k = 1; k < width; k++) vectors[at + b * k] += lifts[k] - lifts[0];
    }
    return vectors;
  }

  /** load − A x for every node and level, from the local problems' answers to `gather`. */
  residual(answers: Float64Array): Float64Array {
    const { skeleton, levels, loads } = this;
    const { cellNodes, width, blockSize: b, local } = skeleton;
    const residual = new Float64Array(this.x.length);
    residual.set(loads.nodes);
    this.addRobinLoads(residual);
    levels.parents.forEach(
      (parent, item) => parent >= 0 && (residual[b * parent] += residual[b * item]),
    );

    const forces = new Float64Array(b * width);
    for (let cell = 0; cell < local.medium.count; cell++) {
      const at = local.basis.size * cell + local.rows - b * width;
      for (let j = 1; j < forces.length; j++) forces[j] = loads.cells[at + j] - answers[at + j];
      forces[0] = 0;
      for (let k = 1; k < width; k++) forces[0] -= forces[b * k];
      for (let k = 0; k < width; k++) {
        for (let c = 0; c < b; c++)
          residual[b * cellNodes[width * cell + k] + c] += forces[b * k + c];
      }
      const chains = this.straddling.size > 0 ? this.straddling.get(cell) : undefined;
      chains?.forEach((chain, k) =>
        chain.forEach((level) => (residual[b * level] += forces[b * k])),
      );
    }
    return residual;
  }

  /** Adds ∫ transfer (ambient − u) φ for each Robin face's functions φ. */
  private addRobinLoads(residual: Float64Array): void {
    const { skeleton, x } = this;
    const { elements, robinNodes, blockSize: b, traces } = skeleton;
    const width = robinWidth(skeleton);
    const bases = this.bases();
    const baseOf = (face: number): number => bases[robinNodes[width * face]];
    const values = new Float64Array(b * robinNodes.length).map((_, i) => {
      const [k, c] = [Math.floor(i / b), i % b];
      return (
        x[b * robinNodes[k] + c] +
        (c > 0 ? 0 : bases[robinNodes[k]] - baseOf(Math.floor(k / width)))
      );
    });
    const inflows = transform(values, traces).map(
      (u, i) =>
        elements.transfers[i] *
        (this.loads.ambient[i] - baseOf(Math.floor(i / traces.columns)) - u),
    );
    faceMoments(elements, elements.robinFaces, inflows, traces).forEach(
      (moment, i) => (residual[b * robinNodes[Math.floor(i / b)] + (i % b)] += moment),
    );
  }
}

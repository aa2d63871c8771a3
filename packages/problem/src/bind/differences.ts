import { type Mesh, type Simplices, simplices } from '@seqls/mesh';
import type { Points } from '../equation.ts';
import { type Block, copy, type Input } from '../formula/expression.ts';
import { BLOCK } from '../formula/program.ts';
import { columns } from './batch.ts';
import { Chord } from './chord.ts';
import { Frame } from './frame.ts';

export type PointFunction = (x: number, y: number, z: number) => number;

const cuts = new WeakMap<Mesh, Simplices>();

function frameOn(mesh: Mesh, on: 'cells' | 'faces'): Frame {
  const cut = cuts.get(mesh) ?? simplices(mesh);
  cuts.set(mesh, cut);
  return new Frame(mesh.dim, on === 'cells' ? mesh.dim : mesh.dim - 1, cut.points, cut[on]);
}

/**
 * The numerical gradient of a function, as inputs that can be differentiated once more. Every
 * sample lies in the point's own cell; or in its own face, which gives the tangential gradient.
 */
export function numericalGradient(f: PointFunction, mesh: Mesh, on: 'cells' | 'faces'): Input[] {
  const { dim } = mesh;
  let stencil: Stencil | undefined;
  const stencilOf = () => (stencil ??= new Stencil(f, frameOn(mesh, on), on));
  const hessian = jointInputs(dim * dim, (at, index, out, row) =>
    stencilOf().hessian(at, index, out, row),
  );
  return jointInputs(dim, (at, index, out, row) => stencilOf().gradient(at, index, out, row)).map(
    (input, a) => ({ ...input, derivative: (b) => hessian[a * dim + b] }),
  );
}

/** Inputs that are computed together, when the first of them is asked for a new block. */
function jointInputs(
  count: number,
  compute: (at: Points, index: number, out: Float64Array[], row: number) => void,
): Input[] {
  let values: Float64Array[] | undefined;
  let loaded: Block | undefined;
  return Array.from({ length: count }, (_, component) => ({
    op: 'input',
    load(block, out) {
      values ??= columns(count, BLOCK);
      if (block !== loaded)
        for (let i = 0; i < block.count; i++) compute(block.at, block.start + i, values, i);
      loaded = block;
      copy(values[component], 0, block.count, out);
    },
  }));
}

/** Derivatives along the edges eᵢ of a frame, turned to the axes by its duals dᵢ. */
class Stencil {
  private readonly frame: Frame;
  private readonly on: 'cells' | 'faces';
  private readonly chord = new Chord();
  private readonly point = new Float64Array(3);
  private readonly direction = new Float64Array(3);
  private readonly curvatures = new Float64Array(3);
  private readonly onLine: (t: number) => number;

  constructor(f: PointFunction, frame: Frame, on: 'cells' | 'faces') {
    this.frame = frame;
    this.on = on;
    const { point: p, direction: d } = this;
    this.onLine = (t) => f(p[0] + t * d[0], p[1] + t * d[1], p[2] + t * d[2]);
  }

  /** ∇f = Σ (eᵢ·∇f) dᵢ. */
  gradient(at: Points, index: number, out: Float64Array[], row: number): void {
    const { size, duals } = this.frame;
    this.moveTo(at, index, out, row);
    for (let i = 0; i < size; i++) {
      const { slope } = this.along(i, i);
      for (let a = 0; a < out.length; a++) out[a][row] += slope * duals[3 * i + a];
    }
  }

  /** H = Σ (eᵢᵀHeⱼ) dᵢdⱼᵀ, with the mixed terms from the curvature along (eᵢ + eⱼ)/2. */
  hessian(at: Points, index: number, out: Float64Array[], row: number): void {
    const { size, duals } = this.frame;
    const { curvatures } = this;
    this.moveTo(at, index, out, row);
    for (let i = 0; i < size; i++) {
      curvatures[i] = this.along(i, i).curvature;
      for (let j = 0; j <= i; j++) {
        const weight =
          j === i
            ? curvatures[i] / 2
            : 2 * this.along(i, j).curvature - (curvatures[i] + curvatures[j]) / 2;
        for (let entry = 0; entry < out.length; entry++) {
          const a = Math.floor(entry / size);
          const b = entry % size;
          out[entry][row] +=
            weight * (duals[3 * i + a] * duals[3 * j + b] + duals[3 * j + a] * duals[3 * i + b]);
        }
      }
    }
  }

  private moveTo(at: Points, index: number, out: Float64Array[], row: number): void {
    const owners = at[this.on];
    if (!owners) throw new TypeError('Boundary data needs the face of each point.');
    for (let axis = 0; axis < at.coordinates.length; axis++)
      this.point[axis] = at.coordinates[axis][index];
    this.frame.place(owners[index], this.point);
    for (const column of out) column[row] = 0;
  }

  /** Differentiates along the mean of edges i and j. */
  private along(i: number, j: number): Chord {
    const { edges, behind, ahead } = this.frame;
    let length = 0;
    let distance = 0;
    for (let axis = 0; axis < 3; axis++) {
      this.direction[axis] = (edges[3 * i + axis] + edges[3 * j + axis]) / 2;
      length += Math.abs(this.direction[axis]);
      distance += Math.abs(this.point[axis]);
    }
    const room = i === j ? behind[i] : 2 * Math.min(behind[i], behind[j]);
    this.chord.differentiate(
      this.onLine,
      -Math.max(room, 0),
      ahead,
      (Number.EPSILON * distance) / length,
    );
    return this.chord;
  }
}

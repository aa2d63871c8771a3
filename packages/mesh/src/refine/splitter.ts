import type { CellBuilder, Cells } from '../build/cells.ts';
import { CellError } from '../build/faults.ts';
import { InputError } from '../errors.ts';
import { squaredDistance } from '../geometry/points.ts';
import { clipEars, flatten, isConvex } from '../geometry/polygon.ts';
import { listAt } from '../lists.ts';
import { PairTable } from '../matching.ts';
import { facesOfSolid, type Ring, table } from '../shapes.ts';
import { splitPolyhedron } from './cones.ts';
import { Midpoints } from './midpoints.ts';

/** How a standard shape splits. Its nodes are its vertices, then the means of the listed ones. */
interface Template {
  readonly means: number[][];
  readonly children: number[][];
}

function template(means: string, children: string): Template {
  return { means: table(means), children: table(children) };
}

const TRIANGLE = template('01 12 20', '035 314 542 453');

/** By number of vertices. Nodes from 10 on are written a, b, c... */
const TEMPLATES: Readonly<Record<number, Template>> = {
  4: template('01 02 03 12 13 23', '0456 4178 5729 6893'),
  5: template(
    '01 12 23 30 04 14 24 34 0123',
    '05d89 516da d627b 8d73c 9abc4 9cbad 59ad 6abd 7bcd 8c9d',
  ),
  6: template(
    '01 12 20 34 45 53 03 14 25 0143 1254 2035',
    '068cfh 617fdg 872hge 786ghf cfh39b fdg94a hgeba5 ghfab9',
  ),
  8: template(
    '01 12 23 30 45 56 67 74 04 15 26 37 0123 4567 0154 1265 2376 3047 01234567',
    '08kbgmqp 819kmhnq k92aqnio bka3pqoj gmqp4clf mhnqc5dl qniold6e pqojfle7',
  ),
};

/**
 * The four inner children of a tetrahedron, around each diagonal of its inner octahedron. Taking
 * the shortest diagonal keeps the shapes from degenerating.
 */
const OCTAHEDRON = ['4956 4968 4987 4975', '5864 5896 5879 5847', '6745 6759 6798 6784'].map(table);

/** A corner that cuts off less than this share of a polygon, divided by n, counts as straight. */
export const BLUNT = 1e-3;

/** The same ring whichever of its two cells lists it: from its least vertex to the lesser next. */
function canonical(ring: Ring): { ring: Ring; reversed: boolean } {
  const start = ring.reduce((least, v, k) => (v < ring[least] ? k : least), 0);
  const rest = [...ring.slice(start + 1), ...ring.slice(0, start)];
  const reversed = rest[0] > rest[rest.length - 1];
  return { ring: [ring[start], ...(reversed ? rest.reverse() : rest)], reversed };
}

/** Splits cells and faces one at a time, such that neighbours share the new vertices. */
export class Splitter extends Midpoints {
  /** The centre of a face, by the midpoints of the two edges at its least vertex. */
  private readonly centres: PairTable;
  private readonly nodes = new Int32Array(27);

  /** Starts with the splits of an `earlier` splitter, which it leaves as it is. */
  constructor(cells: Cells, earlier?: Splitter) {
    super(cells, earlier);
    this.centres = earlier?.centres.clone() ?? new PairTable();
  }

  /**
   * Halves an edge, quarters a triangle, and gives a convex polygon a quadrilateral at each corner.
   */
  splitFace(ring: Ring): number[][] {
    const n = ring.length;
    if (n === 2) {
      const middle = this.midpoint(ring[0], ring[1]);
      return [
        [ring[0], middle],
        [middle, ring[1]],
      ];
    }
    if (n > 3 && !this.isRound(ring)) return this.ears(ring).flatMap((ear) => this.splitFace(ear));
    const middles = ring.map((v, k) => this.midpoint(v, ring[(k + 1) % n]));
    if (n === 3) {
      const nodes = [...ring, ...middles];
      return TRIANGLE.children.map((child) => child.map((k) => nodes[k]));
    }
    const centre = this.centre(ring);
    return ring.map((v, k) => [v, middles[k], centre, middles[(k + n - 1) % n]]);
  }

  splitCell({ dim, cellVertices, polyhedra }: Cells, cell: number, out: CellBuilder): void {
    const { offsets, indices } = cellVertices;
    const size = offsets[cell + 1] - offsets[cell];
    if (size > dim + 1) {
      const vertices = listAt(cellVertices, cell);
      if (dim === 2) return this.splitFace(vertices).forEach((child) => out.add(child));
      const faces = polyhedra.get(cell) ?? facesOfSolid(vertices);
      if (polyhedra.has(cell) || !faces.every((face) => face.length === 3 || this.isRound(face))) {
        const pieces = faces.flatMap((face) => this.splitFace(face));
        if (splitPolyhedron(this.points, pieces, out)) return;
        throw new CellError([cell], 'is too twisted to be refined. Split it into simpler cells.');
      }
    }
    for (let k = 0; k < size; k++) this.nodes[k] = indices[offsets[cell] + k];
    const { means, children } = dim === 2 ? TRIANGLE : TEMPLATES[size];
    for (let k = 0; k < means.length; k++) this.nodes[size + k] = this.mean(means[k]);
    this.emit(children, out);
    if (dim === 3 && size === 4) this.emit(OCTAHEDRON[this.shortestDiagonal()], out);
  }

  private mean(locals: readonly number[]): number {
    const { nodes } = this;
    if (locals.length === 2) return this.midpoint(nodes[locals[0]], nodes[locals[1]]);
    const vertices = locals.map((k) => nodes[k]);
    return locals.length === 4 ? this.centre(vertices) : this.points.addMean(vertices);
  }

  private emit(children: readonly number[][], out: CellBuilder): void {
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      for (let k = 0; k < child.length; k++) out.push(this.nodes[child[k]]);
      out.close();
    }
  }

  private shortestDiagonal(): number {
    let best = 0;
    let least = Infinity;
    for (let k = 0; k < 3; k++) {
      const length = squaredDistance(
        this.points.coordinates,
        3,
        this.nodes[4 + k],
        this.nodes[9 - k],
      );
      // Rounding must not decide between equal diagonals.
      if (length < least * (1 - 1e-6)) [best, least] = [k, length];
    }
    return best;
  }

  private centre(given: Ring): number {
    if (this.points.dim === 2) return this.points.addMean(given);
    const { ring } = canonical(given);
    const a = this.midpoint(ring[0], ring[1]);
    const b = this.midpoint(ring[0], ring[ring.length - 1]);
    if (this.centres.get(a, b) < 0) this.centres.set(a, b, this.points.addMean(ring));
    return this.centres.get(a, b);
  }

  private isRound(ring: Ring): boolean {
    const { dim, coordinates } = this.points;
    return isConvex(flatten(coordinates, dim, dim === 2 ? ring : canonical(ring).ring), BLUNT);
  }

  private ears(given: Ring): number[][] {
    const { dim, coordinates } = this.points;
    const { ring, reversed } = dim === 2 ? { ring: given, reversed: false } : canonical(given);
    const ears = clipEars(flatten(coordinates, dim, ring));
    if (!ears) throw new InputError('A polygon is too thin to be refined.');
    return reversed ? ears.map((ear) => ear.reverse()) : ears;
  }
}

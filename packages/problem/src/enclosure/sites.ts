import { type Mesh, simplicialSubmesh } from '@seqls/mesh';
import type { Points } from '../points.ts';
import type { Bend, Bending, FaceWarp, Sites, Warp } from './enclosure.ts';
import type { Hull } from './hulls.ts';

export type Point = readonly number[];

/** The simplices, or their faces, that tile some cells or faces of a mesh. */
export function sitesOf(
  whole: Mesh,
  of: Sites['of'],
  members: Int32Array,
  bending?: Bending,
): Sites {
  const { mesh, cells, faces } = simplicialSubmesh(whole);
  const parents = of === 'cells' ? cells : faces;
  let own = members;
  if (mesh !== whole) {
    const chosen = new Uint8Array(of === 'cells' ? whole.cellCount : whole.faceCount);
    for (const member of members) chosen[member] = 1;
    own = parents.map((_, piece) => piece).filter((piece) => chosen[parents[piece]]);
  }
  return { mesh, of, members: own, cells, faces, bending };
}

/** A simplex that is a site, or a part of one. */
export class Simplex {
  readonly sites: Sites;
  readonly member: number;
  /** Its corners in the straight mesh, and their weights on the site's own. */
  readonly corners: readonly Point[];
  readonly weights?: readonly Point[];
  /** If it is a part, the site. */
  private readonly whole?: Simplex;
  private known?: Hull;

  constructor(sites: Sites, member: number, part?: { whole: Simplex; weights: readonly Point[] }) {
    const { dim, vertices } = sites.mesh;
    this.sites = sites;
    this.member = member;
    this.whole = part?.whole;
    this.weights = part?.weights;
    this.corners = part
      ? part.weights.map((own) => combined(part.whole.corners, own))
      : Array.from(verticesOf(sites, member), (v) => [
          ...vertices.subarray(dim * v, dim * (v + 1)),
        ]);
  }

  get cell(): number {
    return cellOf(this.sites, this.member);
  }

  get bend(): Bend | undefined {
    return this.sites.bending?.bendOf(this.cell);
  }

  /** Of the whole site. */
  get warp(): Warp | undefined {
    const { bend, member, sites } = this;
    const { dim, faceCentroids } = sites.mesh;
    if (!bend || sites.of === 'cells') return bend?.warp();
    return bend.warpAt([...faceCentroids.subarray(dim * member, dim * (member + 1))]);
  }

  get diameter(): number {
    const { points } = this.hull;
    const [i, j] = farthestOf(points);
    return distance(points[i], points[j]);
  }

  /** The true place of the point with these barycentric coordinates, by default the centroid. */
  placeOf(weights: Point = this.corners.map(() => 1 / this.corners.length)): Point {
    return this.place(combined(this.corners, weights));
  }

  place(straight: Point): Point {
    return this.bend ? (this.sites.bending as Bending).place(this.cell, straight) : straight;
  }

  /** It holds the true simplex. A bulge shrinks with the square of a part's size. */
  get hull(): Hull {
    if (this.known) return this.known;
    const { sites, member, weights, corners, bend } = this;
    const site: Points = this.whole?.hull.site ?? {
      count: 1,
      coordinates: [],
      cells: Int32Array.of(sites.cells?.[this.cell] ?? this.cell),
      faces: sites.of === 'faces' ? Int32Array.of(sites.faces?.[member] ?? member) : undefined,
    };
    if (!bend) return (this.known = { points: corners, margin: undefined, warp: undefined, site });
    const { warp } = this;
    const spans = weights?.flatMap((a) =>
      weights.map((b) => a.reduce((sum, w, i) => sum + Math.abs(w - b[i]) / 2, 0)),
    );
    const shrinking = spans ? Math.max(...spans) ** 2 : 1;
    return (this.known = {
      points: corners.map((corner) => this.place(corner)),
      margin: bend.bulge.map((bulge) => shrinking * bulge),
      warp:
        warp && weights
          ? { normal: (warp as Partial<FaceWarp>).normal, bends: bendsOnPart(warp, weights) }
          : warp,
      site,
    });
  }

  /** The two halves across its longest edge. */
  halves(): Simplex[] {
    const { corners, weights = corners.map((_, i) => corners.map((_, j) => Number(i === j))) } =
      this;
    const [i, j] = farthestOf(corners);
    const middle = combined([weights[i], weights[j]], [0.5, 0.5]);
    const { sites, member, whole = this } = this;
    return [i, j].map(
      (k) => new Simplex(sites, member, { whole, weights: weights.with(k, middle) }),
    );
  }
}

/** The places of the two points that lie farthest apart. */
function farthestOf(points: readonly Point[]): [number, number] {
  let ends: [number, number] = [0, 0];
  for (let i = 1, most = 0; i < points.length; i++) {
    for (let j = 0; j < i; j++) {
      const own = distance(points[i], points[j]);
      if (own > most) [most, ends] = [own, [i, j]];
    }
  }
  return ends;
}

/**
 * A part's steps are sums of the site's own, with the weights |cᵢ − t| for any t. Its interpolant is
 * another, whose slope differs from the map's by at most four times the second term.
 */
function bendsOnPart({ bends }: Warp, weights: readonly Point[]): number[][] {
  const centre = combined(
    weights,
    weights.map(() => 1 / weights.length),
  );
  const ratios = weights.map((own) => {
    const step = own.map((w, i) => w - centre[i]).sort((a, b) => a - b);
    return step.reduce((sum, c) => sum + Math.abs(c - step[1]), 0);
  });
  const ratio = Math.max(...ratios);
  return bends.map((terms) =>
    terms.map((term, k) => (k > 0 ? term * ratio ** (k + 1) : 4 * (terms[1] ?? 0) * ratio ** 2)),
  );
}

export const cellOf = ({ of, mesh }: Sites, member: number): number =>
  of === 'cells' ? member : mesh.faceCells[2 * member];

export const measureOf = ({ of, mesh }: Sites, member: number): number =>
  (of === 'cells' ? mesh.cellMeasures : mesh.faceMeasures)[member];

export function verticesOf({ of, mesh }: Sites, member: number): Int32Array {
  const { offsets, indices } = of === 'cells' ? mesh.cellVertices : mesh.faceVertices;
  return indices.subarray(offsets[member], offsets[member + 1]);
}

/** Σ wᵢpᵢ. A coordinate that all points share stays exact. */
export function combined(points: readonly Point[], weights: Point): number[] {
  const origin = points[weights.indexOf(Math.max(...weights))];
  const sum = origin.slice();
  for (let i = 0; i < points.length; i++)
    for (let c = 0; c < sum.length; c++) sum[c] += weights[i] * (points[i][c] - origin[c]);
  return sum;
}

export function distance(a: Point, b: Point): number {
  let square = 0;
  for (let c = 0; c < a.length; c++) square += (a[c] - b[c]) ** 2;
  return Math.sqrt(square);
}

/** Lengths below which two places of a mesh are the same. */
export interface Resolution {
  /** The longest side of its bounding box. */
  readonly size: number;
  /** How far a mesh generator's arithmetic may have moved a vertex. */
  readonly rounding: number;
  /** How far seven digits may have. No cell is cut as thin as this. */
  readonly digits: number;
}

const resolutions = new WeakMap<Float64Array, Resolution>();

export function resolutionOf({ dim, vertices }: Mesh): Resolution {
  let found = resolutions.get(vertices);
  if (found) return found;
  let [size, farthest] = [0, 0];
  for (let c = 0; c < dim; c++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = c; i < vertices.length; i += dim) {
      if (vertices[i] < low) low = vertices[i];
      if (vertices[i] > high) high = vertices[i];
    }
    [size, farthest] = [Math.max(size, high - low), Math.max(farthest, -low, high)];
  }
  const rounding = 1e-10 * size + 8 * Number.EPSILON * farthest;
  found = { size, rounding, digits: 2e-7 * size + rounding };
  resolutions.set(vertices, found);
  return found;
}

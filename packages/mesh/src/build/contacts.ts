import { cross, dot, doubleArea, meanPoint, minus, pointAt } from '../geometry/points.ts';
import { flatten } from '../geometry/polygon.ts';
import { listAt } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import { DisjointSets } from '../query/components.ts';
import { CellError } from './faults.ts';
import { OVERLAP_ADVICE } from './overlap.ts';
import { NEAR, type BoundarySurface } from './surface.ts';

/** Two boundary faces that look at each other across next to no gap. */
export interface Contact {
  readonly faces: readonly [number, number];
  /** Whether the gap is mere rounding. */
  readonly touching: boolean;
}

/** The distance of a vertex along an edge from its start, and to the left of it. */
export function edgeFrame(mesh: Mesh, face: number, v: number): { along: number; left: number } {
  const { vertices: p, faceNormals: n } = mesh;
  const start = mesh.faceVertices.indices[2 * face];
  const x = p[2 * v] - p[2 * start];
  const y = p[2 * v + 1] - p[2 * start + 1];
  return {
    along: y * n[2 * face] - x * n[2 * face + 1],
    left: -x * n[2 * face] - y * n[2 * face + 1],
  };
}

/** Whether the ends of edge g lie on either side of edge f's line, by more than a margin. */
function straddles(
  { vertices, faceVertices, faceMeasures }: Mesh,
  f: number,
  g: number,
  margin: number,
) {
  const ends = faceVertices.indices;
  const from = doubleArea(vertices, ends[2 * f], ends[2 * f + 1], ends[2 * g]);
  const to = doubleArea(vertices, ends[2 * f], ends[2 * f + 1], ends[2 * g + 1]);
  return from * to < 0 && Math.min(Math.abs(from), Math.abs(to)) > margin * faceMeasures[f];
}

function edgeContact(surface: BoundarySurface, f: number, g: number): Contact | undefined {
  const { mesh } = surface;
  const tolerance = surface.tolerance(f, g);
  const near = NEAR * Math.min(surface.width(f), surface.width(g));
  const head = edgeFrame(mesh, f, mesh.faceVertices.indices[2 * g + 1]);
  const tail = edgeFrame(mesh, f, mesh.faceVertices.indices[2 * g]);
  const start = Math.max(head.along, 0);
  const end = Math.min(tail.along, mesh.faceMeasures[f]);
  if (end - start > tolerance) {
    const slope = (tail.left - head.left) / (tail.along - head.along);
    const gapAt = (along: number) => Math.abs(head.left + slope * (along - head.along));
    const gap = Math.max(gapAt(start), gapAt(end));
    if (gap <= near && Math.abs(slope) < 0.1) return { faces: [f, g], touching: gap <= tolerance };
  }
  if (straddles(mesh, f, g, near) && straddles(mesh, g, f, near)) {
    throw new CellError(
      [surface.cell(f), surface.cell(g)],
      `overlap: their edges cross. ${OVERLAP_ADVICE}`,
    );
  }
  return undefined;
}

function edgeContacts(surface: BoundarySurface): Contact[] {
  const { vertices, faceVertices } = surface.mesh;
  const contacts: Contact[] = [];
  for (const f of surface.faces) {
    const [a, b] = listAt(faceVertices, f).map((v) => pointAt(vertices, 2, v));
    const [min, max] = [Math.min, Math.max].map((pick) => a.map((x, i) => pick(x, b[i])));
    surface.tree.search(min, max, NEAR * surface.width(f), (facet) => {
      const g = surface.faces[facet];
      const contact = g > f && surface.cell(f) !== surface.cell(g) && edgeContact(surface, f, g);
      if (contact) contacts.push(contact);
    });
  }
  return contacts;
}

const normal = new Float64Array(3);

/** The distance of a point from a triangle that it lies over, or else infinity. */
function heightOver({ points, corners }: BoundarySurface, facet: number, x: number[]): number {
  const figure = [0, 1, 2].flatMap((k) => minus(pointAt(points, 3, corners[3 * facet + k]), x));
  figure.push(0, 0, 0);
  const length = cross(figure, 0, 1, 2, normal);
  const unit = Array.from(normal, (component) => component / length);
  for (let k = 0; k < 3; k++) {
    cross(figure, k, (k + 1) % 3, 3, normal);
    if (dot(normal, unit) < -1e-6 * length) return Infinity;
  }
  return Math.abs(dot(unit, figure));
}

/** Faces are in contact if the middle of a triangle of one lies on a triangle of the other. */
function faceContacts(surface: BoundarySurface): Contact[] {
  const { vertices, faceVertices, faceNormals: n } = surface.mesh;
  // A warped face has no one true surface: another cell may see it anywhere within its warp.
  const warp = (face: number) => {
    const ring = listAt(faceVertices, face);
    return ring.length === 3
      ? 0
      : Math.min(flatten(vertices, 3, ring).warp, surface.width(face) / 4);
  };
  const contacts: Contact[] = [];
  surface.faces.forEach((f, own) => {
    const at = 3 * own;
    const x = meanPoint(surface.points, 3, [
      surface.corners[at],
      surface.corners[at + 1],
      surface.corners[at + 2],
    ]);
    const slack = warp(f);
    surface.tree.search(x, x, NEAR * surface.width(f) + slack, (facet) => {
      const g = surface.faces[facet];
      const cosine =
        n[3 * f] * n[3 * g] + n[3 * f + 1] * n[3 * g + 1] + n[3 * f + 2] * n[3 * g + 2];
      if (cosine > -0.7 || surface.cell(f) === surface.cell(g)) return;
      const gap = heightOver(surface, facet, x) - Math.max(slack, warp(g));
      if (gap > NEAR * Math.min(surface.width(f), surface.width(g))) return;
      contacts.push({ faces: [f, g], touching: gap <= surface.tolerance(f, g) });
    });
  });
  return contacts;
}

/** Where the boundary lies against itself. A contact zone is a set of contacts that are linked by faces. */
export function findContactZones(surface: BoundarySurface): Contact[][] {
  const contacts = surface.mesh.dim === 2 ? edgeContacts(surface) : faceContacts(surface);
  if (contacts.length === 0) return [];
  const linked = new DisjointSets(surface.mesh.faceCount);
  for (const { faces } of contacts) linked.join(...faces);
  const zones = new Map<number, Contact[]>();
  for (const contact of contacts) {
    const key = linked.find(contact.faces[0]);
    if (!zones.get(key)?.push(contact)) zones.set(key, [contact]);
  }
  return [...zones.values()];
}

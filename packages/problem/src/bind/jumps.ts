import type { Lists, Mesh } from '@seqls/mesh';
import type { Field } from '../equation.ts';
import { Batch, columns } from './batch.ts';

/** How κ behaves on a cell. */
export const Behaviour = { flat: 0, smooth: 1, cut: 2 } as const;

/** The least relative jump that counts inside a cell, and across a face. */
const LEAST_CUT = 1e-3;
const LEAST_INTERFACE = 1e-6;
/** A change that survives this many halvings of its interval is a jump. */
const HALVINGS = 24;
/** Rays stop short of the cell's boundary, where κ need not be positive. */
const RAY = 1 - 1e-6;

/** κ at each cell's centroid, one column for each component. */
export function centralValues(mesh: Mesh, kappa: Field): Float64Array[] {
  const table = columns(kappa.components, mesh.cellCount);
  const batch = new Batch(kappa, mesh.dim);
  batch.sweep(
    mesh.cellCount,
    1,
    (cell) => batch.add(cell, mesh.cellCentroids, cell),
    (cell, index) => {
      for (let c = 0; c < table.length; c++) table[c][cell] = batch.values[c][index];
    },
  );
  return table;
}

/**
 * Parts of rays from centroids, three numbers each: a cell, the point aimed at, and where the part
 * starts.
 */
type Rays = number[];
const Ray = { cell: 0, target: 1, start: 2, size: 3 } as const;

/**
 * The behaviour of κ on each of `cells`, and `smooth` for all others. It is sampled on rays from
 * the centroid to every vertex and face centre.
 */
export function classifyCells(mesh: Mesh, kappa: Field, cells: readonly number[]): Uint8Array {
  const behaviours = new Uint8Array(mesh.cellCount).fill(Behaviour.smooth);
  for (const cell of cells) behaviours[cell] = Behaviour.flat;
  const batch = new Batch(kappa, mesh.dim);
  const targets: [Lists, Float64Array][] = [
    [mesh.cellVertices, mesh.vertices],
    [mesh.cellFaces, mesh.faceCentroids],
  ];
  for (const [{ offsets, indices }, points] of targets) {
    for (let first = 0; first < cells.length; first += 4096) {
      let rays: Rays = [];
      for (const cell of cells.slice(first, first + 4096)) {
        for (let k = offsets[cell]; k < offsets[cell + 1]; k++) rays.push(cell, indices[k], 0);
      }
      for (let level = 0; level < HALVINGS && rays.length > 0; level++) {
        rays = bisect(mesh, batch, { rays, points, length: RAY / 2 ** level }, behaviours);
      }
      for (let ray = 0; ray < rays.length; ray += Ray.size) behaviours[rays[ray]] = Behaviour.cut;
    }
  }
  return behaviours;
}

/**
 * The halves of rays that may still hold a jump. A second difference falls fourfold with each
 * halving where κ is smooth, and stays as it is across a jump.
 */
function bisect(
  { cellCentroids, dim }: Mesh,
  batch: Batch,
  { rays, points, length }: { rays: Rays; points: Float64Array; length: number },
  behaviours: Uint8Array,
): Rays {
  const halves: Rays = [];
  const { values } = batch;
  batch.sweep(
    rays.length / Ray.size,
    3,
    (item) => {
      const ray = item * Ray.size;
      for (let k = 0; k < 3; k++) {
        const t = rays[ray + Ray.start] + (k * length) / 2;
        batch.add(rays[ray], cellCentroids, rays[ray], points, rays[ray + Ray.target], t);
      }
    },
    (item, i) => {
      const ray = item * Ray.size;
      const cell = rays[ray + Ray.cell];
      let bend = 0;
      for (let c = 0; c < values.length; c++) {
        const v = values[c];
        if (v[i] === v[i + 1] && v[i] === v[i + 2]) continue;
        if (behaviours[cell] === Behaviour.flat) behaviours[cell] = Behaviour.smooth;
        bend = Math.max(
          bend,
          Math.abs(v[i] - 2 * v[i + 1] + v[i + 2]) / scaleOf(values, c, i + 1, dim),
        );
      }
      if (bend < LEAST_CUT || behaviours[cell] === Behaviour.cut) return;
      // Only a κ that oscillates without end keeps so many halves in play.
      if (halves.length > 3e6) behaviours[cell] = Behaviour.cut;
      const [target, start] = [rays[ray + Ray.target], rays[ray + Ray.start]];
      halves.push(cell, target, start, cell, target, start + length / 2);
    },
  );
  return halves;
}

/** The size against which a change of component c counts: √(κᵢᵢκⱼⱼ) for entry (i, j). */
function scaleOf(values: readonly Float64Array[], c: number, index: number, dim: number): number {
  if (values.length === 1) return values[0][index];
  return Math.sqrt(
    values[Math.floor(c / dim) * (dim + 1)][index] * values[(c % dim) * (dim + 1)][index],
  );
}

/**
 * For each face, 1 where the limits of κ from its two cells differ. Only faces between `suspect`
 * pairs are examined, at `dim` points that no symmetry of the face relates. Two cells on which κ does not
 * vary are compared by their `central` values, where those are given.
 */
export function findInterfaces(
  mesh: Mesh,
  kappa: Field,
  suspect: (a: number, b: number) => boolean,
  central?: { table: readonly Float64Array[]; varyingCells: Uint8Array },
): Uint8Array {
  const { dim, faceCells, faceCentroids, faceVertices, vertices } = mesh;
  const interfaces = new Uint8Array(mesh.faceCount);
  if (kappa.constant) return interfaces;
  const faces: number[] = [];
  for (let face = 0; face < mesh.faceCount; face++) {
    const a = faceCells[2 * face];
    const b = faceCells[2 * face + 1];
    if (b < 0 || !suspect(a, b)) continue;
    if (!central || central.varyingCells[a] || central.varyingCells[b]) faces.push(face);
    else if (differ(central.table, a, b, dim)) interfaces[face] = 1;
  }
  const batch = new Batch(kappa, dim);
  const { values } = batch;
  batch.sweep(
    faces.length,
    2 * dim,
    (item) => {
      const face = faces[item];
      for (let k = 0; k < 2 * dim; k++) {
        const vertex = faceVertices.indices[faceVertices.offsets[face] + (k >> 1)];
        batch.add(
          faceCells[2 * face + (k & 1)],
          faceCentroids,
          face,
          vertices,
          vertex,
          0.2 + 0.17 * (k >> 1),
        );
      }
    },
    (item, first) => {
      for (let i = first; i < first + 2 * dim; i += 2) {
        if (differ(values, i, i + 1, dim)) interfaces[faces[item]] = 1;
      }
    },
  );
  return interfaces;
}

function differ(values: readonly Float64Array[], i: number, j: number, dim: number): boolean {
  for (let c = 0; c < values.length; c++) {
    if (Math.abs(values[c][i] - values[c][j]) > LEAST_INTERFACE * scaleOf(values, c, i, dim))
      return true;
  }
  return false;
}

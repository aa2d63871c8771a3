import type { Mesh } from '@seqls/mesh';
import type { FacePairs } from '../equation.ts';
import { verticesOf } from './vertices.ts';

/** Points match within this share of a face's diameter, which allows for single precision. */
const TOLERANCE = 1e-4;

/** No side of a mesh is likely to be normal to this unit vector. */
const ASKEW = [0.5257311121, 0.7236067977, 0.4472135955];

/** The vertices of `partner` that `shift` takes those of `face` to, if it takes one face to the other. */
function imagesOf(
  mesh: Mesh,
  face: number,
  partner: number,
  shift: readonly number[],
): number[] | undefined {
  const { dim, vertices } = mesh;
  const [own, others] = [verticesOf(mesh, face), verticesOf(mesh, partner)];
  if (own.length !== others.length) return undefined;
  const gap = (v: number, w: number) =>
    Math.hypot(
      ...shift.map((step, axis) => vertices[v * dim + axis] + step - vertices[w * dim + axis]),
    );
  const images = Array.from(own, (v) => others.reduce((a, b) => (gap(v, b) < gap(v, a) ? b : a)));
  const reach = TOLERANCE * mesh.faceDiameters[face];
  return images.every((image, k) => gap(own[k], image) <= reach) ? images : undefined;
}

/** Faces and the partners that they are known to match. */
export function facePairs(
  mesh: Mesh,
  faces: Int32Array,
  partners: Int32Array,
  shift: readonly number[],
): FacePairs {
  const images = Array.from(faces, (face, i) => imagesOf(mesh, face, partners[i], shift) ?? []);
  const offsets = new Int32Array(faces.length + 1);
  images.forEach(({ length }, i) => (offsets[i + 1] = offsets[i] + length));
  return { faces, partners, vertices: { offsets, indices: Int32Array.from(images.flat()) } };
}

/** For each face, the one of `others` that `shift` takes it to and that faces the other way, or −1. */
export function findPartners(
  mesh: Mesh,
  faces: Int32Array,
  others: Int32Array,
  shift: readonly number[],
): Int32Array {
  const { dim, faceCentroids, faceNormals } = mesh;
  const sum = (term: (axis: number) => number) =>
    shift.reduce((all, _, axis) => all + term(axis), 0);
  const height = (face: number) => sum((axis) => ASKEW[axis] * faceCentroids[face * dim + axis]);
  const sorted = Array.from(others, (face) => ({ face, height: height(face) })).sort(
    (a, b) => a.height - b.height,
  );
  const rise = sum((axis) => ASKEW[axis] * shift[axis]);

  return faces.map((face) => {
    const [target, reach] = [height(face) + rise, 2 * TOLERANCE * mesh.faceDiameters[face]];
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle].height < target - reach) low = middle + 1;
      else high = middle;
    }
    for (; low < sorted.length && sorted[low].height <= target + reach; low++) {
      const other = sorted[low].face;
      const facing = sum(
        (axis) => faceNormals[face * dim + axis] * faceNormals[other * dim + axis],
      );
      if (facing < 0 && imagesOf(mesh, face, other, shift)) return other;
    }
    return -1;
  });
}

import { vectorProduct } from '@seqls/mesh';

/** Matrices are by rows. */
export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let c = 0; c < a.length; c++) sum += a[c] * b[c];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

/** a + factor b. */
export function plus(a: Vector, b: Vector, factor: number): number[] {
  const result = a.slice();
  for (let c = 0; c < a.length; c++) result[c] += factor * b[c];
  return result;
}

export const minus = (a: Vector, b: Vector): number[] => plus(a, b, -1);

export function scaled(factor: number, a: Vector): number[] {
  const result = a.slice();
  for (let c = 0; c < a.length; c++) result[c] *= factor;
  return result;
}

/** A matrix, or a scalar, times a vector. */
export function times(matrix: Vector, vector: Vector, isTransposed = false): number[] {
  if (matrix.length === 1) return scaled(matrix[0], vector);
  const n = vector.length;
  const result = vector.slice();
  for (let r = 0; r < n; r++) {
    let sum = 0;
    for (let c = 0; c < n; c++) sum += vector[c] * matrix[isTransposed ? n * c + r : n * r + c];
    result[r] = sum;
  }
  return result;
}

/** The product of two matrices of one size, the second of which may be transposed. */
export function matrixProduct(a: Vector, b: Vector, isTransposed = false): number[] {
  const n = Math.sqrt(a.length);
  const result = a.slice();
  for (let i = 0; i < a.length; i++) {
    const [row, c] = [i - (i % n), i % n];
    result[i] = 0;
    for (let k = 0; k < n; k++) result[i] += a[row + k] * b[isTransposed ? n * c + k : n * k + c];
  }
  return result;
}

export function rowsOf(matrix: Vector): Vector[] {
  const n = Math.sqrt(matrix.length);
  return Array.from({ length: n }, (_, r) => matrix.slice(n * r, n * (r + 1)));
}

/** Gershgorin's bound on the spectral norm of a symmetric matrix. */
export const spectralBound = (matrix: Vector): number =>
  Math.max(...rowsOf(matrix).map((row) => row.reduce((sum, x) => sum + Math.abs(x), 0)));

/** The point of a simplex with these barycentric coordinates. */
export function pointIn(corners: readonly Vector[], weights: Vector): number[] {
  const origin = corners[0];
  const point = origin.slice();
  for (let a = 1; a < corners.length; a++)
    for (let c = 0; c < point.length; c++) point[c] += weights[a] * (corners[a][c] - origin[c]);
  return point;
}

export const axes = (n: number): number[][] =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => Number(i === j)));

/** The ends of a simplex's longest edge, and its length. */
export function longestEdge(corners: readonly Vector[]) {
  let [from, to, square] = [0, 0, 0];
  for (let a = 1; a < corners.length; a++) {
    for (let b = 0; b < a; b++) {
      const edge = minus(corners[a], corners[b]);
      if (dot(edge, edge) > square) [from, to, square] = [a, b, dot(edge, edge)];
    }
  }
  return { from, to, width: Math.sqrt(square) };
}

/** The distance from the origin to the line or the plane of a face. */
export function heightOver([a, b, c]: readonly Vector[]): number {
  const edge = minus(b, a);
  const normal = c ? vectorProduct(edge, minus(c, a)) : [edge[1], -edge[0]];
  return Math.abs(dot(normal, a)) / norm(normal);
}

/** The distance from the origin to a segment, or to a triangle in space. */
export function distanceTo(face: readonly Vector[]): number {
  const [a, b, c] = face;
  if (!c) {
    const edge = minus(a, b);
    const share = Math.min(1, Math.max(0, dot(a, edge) / dot(edge, edge)));
    return norm(minus(a, scaled(share, edge)));
  }
  const normal = vectorProduct(minus(b, a), minus(c, a));
  let least = Infinity;
  face.forEach((from, k) => {
    const to = face[(k + 1) % 3];
    if (dot(normal, vectorProduct(from, minus(to, from))) < 0)
      least = Math.min(least, distanceTo([from, to]));
  });
  return least < Infinity ? least : heightOver(face);
}

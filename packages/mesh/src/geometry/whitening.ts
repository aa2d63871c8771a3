import { dot, meanPoint, minus, pointAt, type Points, resolution } from './points.ts';

export interface Whitening {
  readonly points: number[][];
  /** The rounding error of the given points, as the map magnifies it. */
  readonly rounding: number;
  /** Takes a point back to where it was. */
  restore(point: readonly number[]): number[];
}

/**
 * Points in space after the affine map that gives them mean 0 and unit covariance, which undoes any
 * stretching and keeps orientation. It is Gram-Schmidt on their columns of coordinates: X = QR.
 */
export function whiten(p: Points, vertices: readonly number[]): Whitening {
  const mean = meanPoint(p, 3, vertices);
  const points = vertices.map((v) => minus(pointAt(p, 3, v), mean));
  const moment = (i: number, j: number) =>
    points.reduce((sum, x) => sum + x[i] * x[j], 0) / points.length;
  const columnsOfR = [0, 1, 2].map((j) => {
    const column = [0, 0, 0];
    for (let i = 0; i < j; i++) {
      column[i] = moment(i, j);
      for (const x of points) x[j] -= column[i] * x[i];
    }
    column[j] = Math.sqrt(moment(j, j));
    for (const x of points) x[j] /= column[j];
    return column;
  });
  const scales = columnsOfR.map((column, j) => column[j]);
  return {
    points,
    rounding: resolution(mean, 3, 0, Math.hypot(...columnsOfR.flat())) / Math.min(...scales),
    restore: (point) => columnsOfR.map((column, j) => mean[j] + dot(column, point)),
  };
}

import { doubleArea } from '../geometry/points.ts';

/** A convex polygon that is cut down again and again, without allocating. */
export class ConvexCell {
  /** Two coordinates for each of the first `size` vertices, anticlockwise. */
  xy: Float64Array;
  size = 0;
  private spare: Float64Array;
  private filled = 0;

  constructor(capacity: number) {
    this.xy = new Float64Array(2 * capacity);
    this.spare = new Float64Array(2 * capacity);
  }

  /** Starts again from the square [low, 1]². */
  reset(low: number): void {
    this.emit(low, low);
    this.emit(1, low);
    this.emit(1, 1);
    this.emit(low, 1);
    this.commit();
  }

  /** Keeps the points q with (q − (x, y)) · (nx, ny) ≤ 0. */
  clip(x: number, y: number, nx: number, ny: number): void {
    const { xy, size } = this;
    for (let a = 2 * size - 2, b = 0; b < 2 * size; a = b, b += 2) {
      const from = (xy[a] - x) * nx + (xy[a + 1] - y) * ny;
      const to = (xy[b] - x) * nx + (xy[b + 1] - y) * ny;
      if (from * to < 0) this.emitBetween(a, b, from / (from - to));
      if (to <= 0) this.emit(xy[b], xy[b + 1]);
    }
    this.commit();
  }

  /** Keeps the part in the unit disc, with a chord for each arc. The cell holds (x, y). */
  clipToDisc(x: number, y: number): void {
    const { xy, size } = this;
    for (let a = 2 * size - 2, b = 0; b < 2 * size; a = b, b += 2) {
      const dx = xy[b] - xy[a];
      const dy = xy[b + 1] - xy[a + 1];
      const squared = dx * dx + dy * dy;
      const nearest = -(xy[a] * dx + xy[a + 1] * dy) / squared;
      const reach = Math.sqrt(nearest ** 2 + (1 - xy[a] ** 2 - xy[a + 1] ** 2) / squared);
      // The sides of the first square only graze the circle.
      if (!(reach * reach * squared > 1e-12)) continue;
      if (nearest - reach > 0 && nearest - reach < 1) this.emitBetween(a, b, nearest - reach);
      if (nearest + reach > 0 && nearest + reach < 1) this.emitBetween(a, b, nearest + reach);
      if (xy[b] ** 2 + xy[b + 1] ** 2 <= 1) this.emit(xy[b], xy[b + 1]);
    }
    if (this.filled === 2) {
      // A segment of the disc needs a third vertex: the top of its arc.
      const [ax, ay, bx, by] = this.spare;
      const scale =
        Math.sign((x - ax) * (ay - by) + (y - ay) * (bx - ax)) / Math.hypot(bx - ax, by - ay);
      this.emit(scale * (ay - by), scale * (bx - ax));
    }
    this.commit();
  }

  /** Writes the centroid to `out`. It is not a number if the cell has no area. */
  centroid(out: Float64Array): void {
    const { xy, size } = this;
    let area = 0;
    out.fill(0);
    for (let k = 2; k < size; k++) {
      const part = doubleArea(xy, 0, k - 1, k);
      area += part;
      for (let i = 0; i < 2; i++) out[i] += part * (xy[i] + xy[2 * k - 2 + i] + xy[2 * k + i]);
    }
    for (let i = 0; i < 2; i++) out[i] /= 3 * area;
  }

  private emit(x: number, y: number): void {
    this.spare[2 * this.filled] = x;
    this.spare[2 * this.filled++ + 1] = y;
  }

  private emitBetween(a: number, b: number, t: number): void {
    const { xy } = this;
    this.emit(xy[a] + t * (xy[b] - xy[a]), xy[a + 1] + t * (xy[b + 1] - xy[a + 1]));
  }

  private commit(): void {
    const { xy } = this;
    this.xy = this.spare;
    this.spare = xy;
    this.size = this.filled;
    this.filled = 0;
  }
}

/** A rectangle in CSS pixels, with y downwards, as are all coordinates of a drawing. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Point = readonly [x: number, y: number];

export interface Pen {
  /** `#rrggbb`, like every colour of a drawing. */
  readonly colour: string;
  readonly width: number;
  readonly opacity?: number;
}

export interface Lines extends Pen {
  readonly kind: 'lines';
  /** x₀, y₀, x₁, y₁ for each segment. */
  readonly segments: readonly number[];
}

export interface Polygon {
  readonly kind: 'polygon';
  /** x, y for each corner. */
  readonly corners: readonly number[];
  readonly colour: string;
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  /** The anchor, at half the height of a capital letter. */
  readonly at: Point;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly size: number;
  readonly colour: string;
  /** Whether it reads from bottom to top. */
  readonly upwards?: boolean;
}

/** Opaque RGBA pixels, row by row, stretched over a box. */
export interface Bitmap {
  readonly kind: 'bitmap';
  readonly box: Box;
  readonly columns: number;
  readonly rows: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export type Shape = Lines | Polygon | Text | Bitmap;

/** Shapes from back to front. Every picture is one, and becomes SVG, PNG or a canvas from here. */
export interface Drawing {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly background: string;
  readonly shapes: readonly Shape[];
}

export function lines(segments: readonly number[], pen: Pen): Lines {
  return { kind: 'lines', segments, ...pen };
}

export function polygon(corners: readonly number[], colour: string): Polygon {
  return { kind: 'polygon', corners, colour };
}

/** The segments round a polygon. */
export function perimeter(corners: readonly number[]): number[] {
  const segments = [];
  for (let i = 0; i < corners.length; i += 2) {
    const next = (i + 2) % corners.length;
    segments.push(corners[i], corners[i + 1], corners[next], corners[next + 1]);
  }
  return segments;
}

export function cornersOf({ x, y, width, height }: Box): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height];
}

/** Whether two boxes overlap, or stand too close side by side for the texts in them. */
export function overlap(a: Box, b: Box): boolean {
  return (
    a.x < b.x + b.width + 3 &&
    b.x < a.x + a.width + 3 &&
    a.y < b.y + b.height &&
    b.y < a.y + a.height
  );
}

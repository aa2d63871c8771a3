import type { Mesh } from '@seqls/mesh';

export type Point = readonly [x: number, y: number];

/** One of `rectangle`, `circle` and `polygon`, and what it paints. */
export interface Shape {
  /** Two opposite corners. */
  readonly rectangle?: readonly [Point, Point];
  readonly circle?: { readonly center: Point; readonly radius: number };
  /** The corners, in either direction. */
  readonly polygon?: readonly Point[];
  /** Extrudes the shape. Either all shapes have it or none. */
  readonly z?: readonly [low: number, high: number];
  readonly region?: string;
  /** Removes what the earlier shapes painted here. */
  readonly hole?: boolean;
  /** A name for what remains of the outline, or in 3D of the surface. */
  readonly boundary?: string;
  /** The longest edge of a cell within the shape and on its outline. */
  readonly cellSize?: number;
}

export interface ShapeOptions {
  /** The longest edge of any cell. */
  readonly cellSize?: number;
  /** Whether opposite sides of the bounding box must match face by face, for periodic conditions. */
  readonly periodic?: boolean;
}

/** A circle, or in 3D the cylinder over it, and the faces that stand for it. */
export interface MeshedCircle {
  readonly center: Point;
  readonly radius: number;
  /** Faces on the boundary or between shapes, ascending. Their vertices lie on the circle. */
  readonly faces: Int32Array;
}

export interface MeshedShapes {
  /** Triangles, or prisms if the shapes have `z`. */
  readonly mesh: Mesh;
  /** The circles that still bound something. */
  readonly circles: readonly MeshedCircle[];
}

export type { MeshedCircle, MeshedShapes, Point, Shape, ShapeOptions } from './shape.ts';
export { meshShapes } from './mesher.ts';

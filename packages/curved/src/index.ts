export { type CurvedMesh, type CurveOptions, curveWalls } from './curved-mesh.ts';
export { geometryError } from './doubt.ts';
export { type Images, mapperOf } from './images.ts';
export { inverseOf, type Place } from './locate.ts';
export { trueCells } from './measures.ts';
export { type Outline, outlineOf } from './outline.ts';
/** @internal */
export { curvedPart } from './part.ts';
export { isPulled, pullBack, type PulledEquation } from './pull-back.ts';
export { coarseCircles } from './recovery/recover.ts';
export { refineCurved } from './refine.ts';
export type { Circle } from './walls/circles.ts';

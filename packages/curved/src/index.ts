export { type CurvedMesh, curveWalls } from './curved-mesh.ts';
export { geometryError } from './geometry-error.ts';
export { type Images, mapperOf } from './images.ts';
export { inverseOf, type Place } from './locate.ts';
export { trueCells, trueWall } from './measures.ts';
export { type Outline, outlineOf } from './outline.ts';
export { curvedPart } from './part.ts';
export { isPulled, pullBack, type PulledEquation } from './pull-back.ts';
export { hasCircles, recordOf, withCircles } from './record.ts';
export { coarseCircles } from './recovery/recover.ts';
export { refineCurved } from './refine.ts';
export type { Circle } from './walls/circles.ts';
export type { CurveOptions } from './walls/lineage.ts';
export { bendingOf } from './bending.ts';
export { SEAMS, sliceDomain, tiledDomain } from './slice.ts';
export { nearestWeights } from './vectors.ts';
/** @internal */
export { seriesOf, sizesOf } from './map/polynomials.ts';

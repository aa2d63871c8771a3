export { errorBound, type Gap, gapBetween, indicatorsOf, isStill } from './gap.ts';
export { axisDistances, gradientDistances, trueDistances } from './distances.ts';
export type { BoundaryChoice, Interval } from './intervals.ts';
export { type Bounds, obstacleToBounds, proveBounds, relativeTo } from './prove.ts';
export { type Conductances, conductancesBetween } from './conductances.ts';
export type { Site } from './functionals/ball.ts';
export { boundaryMean, rangeOf, regionMean } from './functionals/means.ts';
export { coarsenessAt, pointValue, roomAt, type TooCoarse } from './functionals/point.ts';
export { type Functional, intervalOf, type ValueInterval } from './functionals/value.ts';

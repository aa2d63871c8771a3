export { corrected, correctFlux } from './correction.ts';
export * from './deprecated.ts';
export type { EquilibratedFlux } from './equilibrated.ts';
export { type FluxOptions, type FluxSolution, solveFlux } from './solve.ts';
export { boundaryTrace, type WallTrace } from './walls.ts';
export { cornerDamping } from './weights.ts';

export { type Approximation, type BalancedFlux, balanceFlows } from './audit.ts';
export { type Estimate, estimateError } from './estimate.ts';
export { outflowsOf, type WallTrace, wallTrace } from './walls.ts';
export type { Balance } from './balance.ts';
export { balanceFlux, corrected } from './correction.ts';
export { examine, type Setting } from './setting.ts';
export { type FluxOptions, type FluxSolution, solveFlux } from './solve.ts';
export { cornerDamping } from './weights.ts';

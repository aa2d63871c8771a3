export { dissectFully, dissectOnce } from './dissection';
export { factorizePanels } from './factorize';
export { stepBackward, stepForward } from './fused-step';
export { galerkinRows } from './galerkin';
export { eliminate, minimumDegreeSpace, startMinimumDegree } from './minimum-degree';
export { solveLower, solveUpper } from './panels';
export { claimStage, packGroups, patternRows } from './pattern';
export { backward, forward, invertDiagonal, multiply } from './sweeps';
export { clear, combine, copy, dot, transfer } from './vectors';

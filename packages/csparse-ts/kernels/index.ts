export { foundAggregates, joinAggregates, listEdges, smoothAggregates } from './aggregation';
export { choleskyRows, dot, householder } from './dense';
export { dissectFully, dissectOnce } from './dissection';
export { factorizePanels } from './factorize';
export { stepBackward, stepForward } from './fused-step';
export { galerkinRows } from './galerkin';
export { eliminate, minimumDegreeSpace, startMinimumDegree } from './minimum-degree';
export { solveLower, solveUpper } from './panels';
export { claimStage, packGroups, patternRows, uniteSets } from './pattern';
export {
  countRows,
  groupColumns,
  listEntries,
  listRows,
  listUpdates,
  markOwners,
} from './supernodes';
export { backward, forward, invertDiagonal, multiply } from './sweeps';
export { countTerms, fileTerms, listColumns, sortTerms, spreadHomes, sumTerms } from './symmetrize';
export { countColumns, fillColumns, relabel, takeLower } from './transpose';
export {
  invert,
  linkColumns,
  markLeaves,
  mirrorRows,
  postorder,
  sumCounts,
  sumUpwards,
} from './tree';
export { clear, combine, copy, transfer } from './vectors';

export type { Engine } from '@seqls/assembly';
export type { DistributedSolution } from './solution.ts';
export { solveDistributed } from './solve.ts';

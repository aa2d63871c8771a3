export { SolveError } from '@seqls/assembly';
export { InputError } from '@seqls/mesh';
export type { LinearSystem, Problem, Progress, Step } from './problem/problem.ts';
export type { Errors, Probe, Report } from './report/report.ts';
export type { Solution } from './solution/solution.ts';
export { solve } from './solve.ts';
export { type Patches, patchesOf } from './flux/patches.ts';

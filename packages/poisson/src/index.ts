export { SolveError } from '@seqls/assembly';
export { InputError } from '@seqls/mesh';
export type { LinearSystem, Problem, Progress, Step } from './problem.ts';
export type { Errors, Probe, Report } from './report.ts';
export type { Solution } from './solution.ts';
export { solve } from './solve.ts';
export { type Patches, patchesOf } from './patches.ts';

export { SolveError } from '@seqls/assembly';
export { InputError } from '@seqls/mesh';
export { meshOf, withMesh } from './geometry/meshing.ts';
export { contains } from './geometry/places.ts';
export type { DrawnProblem, LinearSystem, Problem, Progress, Step } from './problem/problem.ts';
export type { Errors, Probe, Report } from './report/report.ts';
export type { Solution } from './solution/solution.ts';
export { solve } from './solve.ts';
export { type Patches, patchesOf } from './flux/patches.ts';

/**
 * Convergence studies, the comparison of the two methods, and the paper's examples.
 * @module
 */
export type { ByNorm, Norm, StudyRow } from './rows.ts';
export { type Study, study, type StudyOptions } from './study.ts';

/**
 * Convergence studies, the comparison of the two methods, and the paper's examples.
 * @module
 */
export {
  compare,
  type CompareOptions,
  type Comparison,
  type ComparisonRow,
  paperComparison,
} from './compare.ts';
export { type PaperOptions, type PaperRow, type PaperTable, paperTables } from './paper.ts';
export type { Misprint, Printed } from './printed.ts';
export type { ByNorm, Norm, StudyRow } from './rows.ts';
export type { Controls } from './series.ts';
export type { Share } from './shares.ts';
export { type Study, study, type StudyOptions } from './study.ts';

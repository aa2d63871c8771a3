export { partsOf } from './functional.ts';
export { type DlsOptions, type DlsSolution, solveDls } from './solve.ts';

export { type CellTableOptions, readCellTable } from './csv.ts';
export { formatProblemFile } from './format.ts';
export { locateMistakes, parseProblemFile, type ProblemFileOptions } from './parse.ts';
export type { PictureKeys } from './picture.ts';
export { type LineSamples, type ProblemFile, problemSchema } from './schema.ts';

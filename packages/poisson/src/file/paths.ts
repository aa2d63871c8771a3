import type { ProblemFile } from '@seqls/problem/file';

/** Whether a `pressure` names a module, and not a built-in space. */
export const isModule = (pressure: unknown): pressure is string =>
  typeof pressure === 'string' && /[\\/]|\.[cm]?[jt]s$/.test(pressure);

/**
 * The file's keys, with each path as `from` gives it.
 * @internal
 */
export function withPaths(file: ProblemFile, from: (path: string) => string): ProblemFile {
  const { mesh, cellData, pressure, out, lines } = file;
  return {
    ...file,
    ...(mesh && { mesh: from(mesh) }),
    ...(cellData && { cellData: from(cellData) }),
    ...(isModule(pressure) && { pressure: from(pressure) }),
    ...(out && { out: [out].flat().map(from) }),
    ...(lines && { lines: lines.map((line) => ({ ...line, out: from(line.out) })) }),
  };
}

/** Leads a path from a file's folder. Where that is a link, `..` cannot be taken out as text. */
export const beside = (file: string, path: string): string =>
  /^([a-z]:)?[\\/]/i.test(path) ? path : file.replace(/[^\\/]*$/, '') + path;

/** All that may be a name in the formulas of some keys, however deep they lie. */
export function wordsOf(value: unknown): string[] {
  if (ArrayBuffer.isView(value)) return [];
  if (typeof value !== 'string') return Object.values(value ?? {}).flatMap(wordsOf);
  const names = value.match(/(?<![\d.])[\p{L}_][\p{L}\p{M}\d_]*/gu) ?? [];
  return names.map((name) => name.normalize('NFKC'));
}

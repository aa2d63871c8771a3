export const spliced = (text: string, [from, to = from]: readonly number[], insert: string) =>
  text.slice(0, from) + insert + text.slice(to);

export const lineStart = (text: string, at: number) => text.slice(0, at).lastIndexOf('\n') + 1;

/** Where the line's break is, or else the end of the text. */
export const lineEnd = (text: string, at: number) => `${text}\n`.indexOf('\n', at);

/** The least range of one text, and what must replace it, to give another. */
export function differenceOf(old: string, next: string) {
  const most = Math.min(old.length, next.length);
  let [from, tail] = [0, 0];
  while (from < most && old[from] === next[from]) from++;
  while (from + tail < most && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: next.slice(from, next.length - tail) };
}

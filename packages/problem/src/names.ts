import { quoted } from './mistakes.ts';

/**
 * The candidate that `name` most likely misspells, or undefined if none is close.
 * Case, accents, spaces, hyphens and underscores do not count.
 */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = skeleton(name);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const real = skeleton(candidate);
    const [short, long] = typed.length < real.length ? [typed, real] : [real, typed];
    const allowed = Math.floor((long.length + 1) / 3);
    const distance = editDistance(typed, real);
    const isClose = distance <= allowed && distance < long.length;
    const isAbbreviation = short.length >= 3 && long.startsWith(short);
    if ((isClose || isAbbreviation) && distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** A question to append to a message, or nothing. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
}

function skeleton(name: string): string {
  return name
    .slice(0, 100)
    .normalize('NFKD')
    .replace(/[\p{M}\s_-]/gu, '')
    .toLowerCase();
}

/** Insertions, deletions, replacements and swaps of neighbours each count 1. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1], [i]];
    for (let j = 1; j <= b.length; j++) {
      const replaced = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swaps = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = swaps ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(above[j] + 1, row[j - 1] + 1, replaced, swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

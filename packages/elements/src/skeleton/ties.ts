import { InputError } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';

/** The nodes that periodic sides and floating boundaries make into one. */
export interface Ties {
  /** For each node, the one that stands for it. Where one of them has a given value, it does. */
  readonly representatives: Int32Array;
  /** For each node, u there less u at its representative, given each periodic pair's jump. */
  offsets(jumps: readonly number[]): Float64Array | undefined;
}

/** The value at `to` is that at `from` plus `sign` times a periodic pair's jump. */
interface Tie {
  readonly from: number;
  readonly to: number;
  readonly pair: number;
  readonly sign: number;
}

/** Sums of a few jumps that should cancel do so to this share of their size. */
const SAME_JUMP = 1e-9;

export function tiesOf(
  { periodic = [], floating = [] }: Equation,
  given: Uint8Array,
  nodesOn: (faces: Int32Array) => Int32Array,
): Ties | undefined {
  if (periodic.length + floating.length === 0) return undefined;
  const ties = new Map<number, Tie[]>();
  function tie(from: number, to: number, pair: number, sign: number): void {
    for (const node of [from, to]) if (!ties.has(node)) ties.set(node, []);
    ties.get(from)?.push({ from, to, pair, sign });
    ties.get(to)?.push({ from: to, to: from, pair, sign: -sign });
  }
  periodic.forEach(({ faces, partners }, pair) => {
    const own = nodesOn(faces);
    nodesOn(partners).forEach((partner, k) => tie(partner, own[k], pair, 1));
  });
  for (const { faces } of floating)
    nodesOn(faces).forEach((node, _, all) => tie(all[0], node, 0, 0));

  const representatives = new Int32Array(given.length).map((_, node) =>
    ties.has(node) ? -1 : node,
  );
  const forest: Tie[] = [];
  for (const root of [...ties.keys()].sort((a, b) => given[b] - given[a])) {
    if (representatives[root] >= 0) continue;
    representatives[root] = root;
    for (const reached = [root]; reached.length > 0;) {
      for (const next of ties.get(reached.pop() as number) ?? []) {
        if (representatives[next.to] >= 0) continue;
        representatives[next.to] = root;
        forest.push(next);
        reached.push(next.to);
      }
    }
  }

  return {
    representatives,
    offsets(jumps) {
      const offsets = new Float64Array(given.length);
      const reach = ({ from, pair, sign }: Tie): number =>
        offsets[from] + sign * (jumps[pair] ?? 0);
      for (const own of forest) offsets[own.to] = reach(own);
      const noise = SAME_JUMP * Math.max(0, ...jumps.map(Math.abs));
      const closes = (own: Tie): boolean => Math.abs(offsets[own.to] - reach(own)) <= noise;
      return [...ties.values()].every((all) => all.every(closes)) ? offsets : undefined;
    },
  };
}

/** The refusal of data that asks for two values at one place of a periodic side. */
export function contradictedJump({ periodic = [] }: Equation): InputError {
  const names = periodic.map(({ name }) => `"${name}"`).join(' or ');
  return new InputError(
    `The jump of the periodic side ${names} contradicts a Dirichlet or floating boundary that joins ` +
      'it to its partner: u must differ between the two by just that jump.',
  );
}

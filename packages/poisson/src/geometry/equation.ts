import { pullBack, trueCells } from '@seqls/curved';
import { bindProblem, type Equation, type ProblemData } from '@seqls/problem';
import type { Domain } from './domain.ts';
import { find } from './places.ts';

/** The problem's equation on a domain's straight mesh. */
export function equationOn({ mesh, curved }: Domain, data: ProblemData): Equation {
  if (!curved) return bindProblem(mesh, data);
  const preimage = (point: readonly number[]) => find({ mesh, curved }, [...point])?.point;
  return pullBack(
    bindProblem(mesh, data, () => ({ ...trueCells(curved), preimage })),
    curved,
  );
}

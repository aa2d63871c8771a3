import { withSharedCopies } from '@seqls/assembly';
import { coarsenessAt } from '@seqls/bounds';
import { pathText, type ReportPath } from '@seqls/problem';
import { type Attempt, attemptOn, isProven } from '../attempt.ts';
import type { Domain } from '../geometry/domain.ts';
import type { Job } from '../job.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import { valuesOf } from './intervals.ts';
import { resolvedAround } from './resolution.ts';
import { probeAt } from './sites.ts';
import { carriedTo, isProbe, type Spots, spotsOf } from './spots.ts';
import { isNamed, wantedOf } from './wanted.ts';

/** An attempt, and the places of its values at points. */
export interface Located {
  readonly attempt: Attempt;
  readonly spots: Spots;
}

/** In an adaptive run the cells round the probes are first made small enough for their proofs. */
export async function locatedOn(start: Domain, job: Job, earlier?: Spots): Promise<Located> {
  const { problem } = job;
  const { values: paths } = wantedOf(problem);
  const probes = paths.filter(isProbe).map(([, i]) => probeAt(problem.probes?.[Number(i)]));
  const isAdaptive = problem.tolerance !== undefined && problem.estimate !== false;
  const attempt = await attemptOn(isAdaptive ? resolvedAround(start, problem, probes) : start, job);
  return { attempt, spots: spotsOf(attempt, problem, paths, earlier) };
}

/** The spots round which the cells are too wide for a proof. */
export const unresolvedOf = ({ attempt: { assessment }, spots }: Located): Spots =>
  new Map(
    [...spots].filter(
      ([, spot]) => assessment && coarsenessAt(assessment.pair.flux.elements, spot),
    ),
  );

const FOR_PROOF = {
  flux: 'conservative',
  method: 'sequential',
  scheme: 'robust',
  pressure: 'auto',
  bounds: [],
  onSystem: undefined,
} as const;

/** In 3D finer cells can cost many times the solve, which an extreme is worth only to those who name it. */
const isWorthIt = (path: ReportPath, problem: CheckedProblem): boolean =>
  problem.mesh.dim === 2 || isProbe(path) || isNamed(pathText(path), problem);

/**
 * An attempt with the intervals of its values. A point needs cells that are small beside its distance
 * from walls and interfaces. An adaptive run goes on with such cells, and any other gets only the
 * point's interval from them, so that its fields stay on the user's mesh.
 */
export async function withIntervals(located: Located, job: Job): Promise<Attempt> {
  const { attempt, spots } = located;
  const { problem } = job;
  const { values: paths } = wantedOf(problem);
  const unresolved = unresolvedOf(located);
  const open = paths.filter((path) => unresolved.has(pathText(path)) && isWorthIt(path, problem));
  const places = open.flatMap((path) => spots.get(pathText(path)) ?? []);
  const finer = resolvedAround(attempt.domain, problem, places);
  const onFiner = async (own: Job, some: readonly ReportPath[]) => {
    const second = await attemptOn(finer, own);
    const values = await withSharedCopies(() =>
      valuesOf(second, own, some, carriedTo(second, spots)),
    );
    return { ...second, values };
  };
  if (finer !== attempt.domain && problem.tolerance !== undefined) return onFiner(job, paths);

  const values = await withSharedCopies(() => valuesOf(attempt, job, paths, spots));
  if (finer === attempt.domain) return { ...attempt, values };
  const copy = await onFiner({ ...job, problem: { ...problem, ...FOR_PROOF } }, open);
  const isEstimate = !copy.assessment?.bounds || !isProven(copy);
  const again = copy.values.map((value) => ({ ...value, isEstimate }));
  return {
    ...attempt,
    values: values.map((value) => again.find(({ path }) => path === value.path) ?? value),
  };
}

export const attemptWithValues = async (domain: Domain, job: Job): Promise<Attempt> =>
  withIntervals(await locatedOn(domain, job), job);

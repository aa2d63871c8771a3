import { SEAMS, sliceDomain, tiledDomain } from '@seqls/curved';
import type { Mesh } from '@seqls/mesh';
import { type Demands, type Levels, meshFitter } from '@seqls/problem';
import { cellLimit, refinedMatching } from '../adaptivity/marking.ts';
import { checkCapacity, type Ranks } from '../problem/capacity.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import { withArrayWalls } from './arrays.ts';
import { type Domain, refinedAll, straight } from './domain.ts';
import { trueCellsOf } from './equation.ts';
import { maySplit, mended } from './mending.ts';
import { periodicOn, twinEdges } from './periodic.ts';

/** Refinement for the data's sake may add this many cells, in 2D and in 3D, or as many as the mesh has. Cuts may go on to four times the total. */
const BUDGET = [30_000, 20_000];

const MOST_ROUNDS = 400;

const GRAZED = { reason: 'a step of the data grazes them', isOfRival: true };

/** A refined mesh of more cells is not made only to see whether it fits. */
const WORTH_A_LOOK = 200_000;

/**
 * The domain to solve on before it is refined so many times. If the refined mesh follows the data
 * although the given one does not, that is the given one.
 */
export function fittedBeforeRefinement(
  stated: Domain,
  problem: CheckedProblem,
  ranks?: Ranks,
): Domain {
  const given = withArrayWalls(stated, problem);
  const { refine: times = 0 } = problem;
  const fits = (domain: Domain): boolean =>
    meshFitter(problem)(domain.mesh, trueCellsOf(domain), true).isEmpty;
  if (!maySplit(problem)) return given;
  const start = mended(given, problem);
  const isWorthALook =
    times > 0 && start.mesh.cellCount * 2 ** (start.mesh.dim * times) <= WORTH_A_LOOK;
  const isFit = isWorthALook && (fits(start) || fits(refinedAll(start, times)));
  const [cut, keys] = isFit ? [start, []] : fitted(start, problem);
  const domain = mended(cut, problem);
  if (domain === given) return given;
  checkCapacity({ ...problem, mesh: domain.mesh }, ranks);
  const data = start === given ? keys : ['walls', ...keys];
  return { ...domain, split: { from: given.mesh.cellCount, to: domain.mesh.cellCount, data } };
}

/**
 * The domain with faces where the problem's data steps or kinks, and with cells where it has spikes,
 * layers, poles and point sources. One that follows its data is returned as it is. What the budget
 * leaves unresolved widens the bounds. It comes with the keys of the data that asked for a change.
 */
function fitted(start: Domain, problem: CheckedProblem): [Domain, string[]] {
  const demandsOn = meshFitter(problem);
  const from = start.mesh.cellCount;
  const limit = cellLimit(start.mesh, problem);
  const budget = from + Math.max(from, BUDGET[start.mesh.dim - 2]);
  const [fitting, keys] = [new Fitting(problem), new Set<string>()];
  let domain = start;
  for (let round = 0, mayRefine = true; round < MOST_ROUNDS; round++) {
    const demands = demandsOn(domain.mesh, trueCellsOf(domain), mayRefine);
    if (demands.isEmpty) break;
    const refines = demands.cells.size > 0;
    const next = refines
      ? fitting.refined(domain, demands)
      : fitting.sliced(domain, [...demands.cuts.values()]);
    if (
      next &&
      next !== domain &&
      next.mesh.cellCount <= Math.min(limit, (refines ? 1 : 4) * budget)
    ) {
      domain = { ...next, doubt: domain.doubt ?? next.doubt };
      demands.keys.forEach((key) => keys.add(key));
    } else if (refines) mayRefine = false;
    else if (demands.needsSimplices) break;
  }
  const isDone = domain === start || domain.curved;
  return [isDone ? domain : straight(withoutSeams(domain.mesh), start.mesh), [...keys]];
}

/** The steps of fitting one problem's mesh, which remember what the earlier ones did. */
class Fitting {
  private readonly problem: CheckedProblem;
  private readonly followed: Levels[] = [];

  constructor(problem: CheckedProblem) {
    this.problem = problem;
  }

  refined(domain: Domain, { cells }: Demands): Domain {
    return refinedMatching(periodicOn(domain, this.problem), domain, (cell) => cells.has(cell), {
      bisections: 1,
    });
  }

  /** Gives nothing if periodic sides would no longer match. */
  sliced(domain: Domain, cuts: readonly Levels[]): Domain | undefined {
    const { mesh } = domain;
    if (!mesh.simplicial) return tiledDomain(domain);
    const twins = twinEdges(periodicOn(domain, this.problem));
    const held = new Set(twins.flat());
    const placeOf = (v: number): number[] => [
      ...mesh.vertices.subarray(mesh.dim * v, mesh.dim * (v + 1)),
    ];
    const staysOn = ({ at, levels, slack }: Levels, v: number, to: readonly number[]): boolean => {
      const [before, after] = [placeOf(v), to].map((point) => at(point)[0]);
      return [...levels].every((level) =>
        Math.abs(before - level) <= slack
          ? Math.abs(after - before) <= 1e-6 * slack
          : (before - level) * (after - level) > 0,
      );
    };
    const { isGrazed, ...sliced } = sliceDomain(domain, cuts, {
      twins,
      mayMove: (v, to) => !held.has(v) && this.followed.every((earlier) => staysOn(earlier, v, to)),
    });
    this.followed.push(...cuts);
    if (twins.length > 0 && !periodicOn(sliced, this.problem)) return undefined;
    return isGrazed ? { ...sliced, doubt: GRAZED } : sliced;
  }
}

/** Straight seams need no name. */
function withoutSeams(mesh: Mesh): Mesh {
  const [boundaries, interiorGroups] = [mesh.boundaries, mesh.interiorGroups ?? []].map((groups) =>
    groups.filter(({ name }) => name !== SEAMS),
  );
  return Object.assign(mesh, {
    boundaries,
    interiorGroups: interiorGroups.length > 0 ? interiorGroups : undefined,
  });
}

import { pathText, type ReportPath } from '@seqls/problem';
import type { Attempt } from '../attempt.ts';
import { once } from '../once.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import { extremesOf } from '../report/extremes.ts';
import { type Part, type Parts, partsOf } from '../report/parts.ts';
import { settled } from './settling.ts';
import { onSimplices, probeAt, type Spot, spotAt, spotOn } from './sites.ts';

/** The places of values at points, by the text of their paths. */
export type Spots = ReadonlyMap<string, Spot>;

export function partAt(
  { examined }: Attempt,
  parts: Parts,
  [kind, name]: ReportPath,
): Part | undefined {
  if (kind === 'level') {
    const { faces } = examined.equation.floating?.find((own) => own.name === name) ?? {};
    return faces && { of: 'faces', members: faces };
  }
  return kind === 'regions' || kind === 'boundaries' ? parts[kind].get(name) : parts.body;
}

export const isProbe = ([kind, , key]: ReportPath): boolean =>
  kind === 'probes' && key === undefined;

/** Of a point source, the pair and its adjoints know only the share that polynomials see. */
export const hasValues = ({ pressure, assessment, examined }: Attempt): boolean =>
  !!pressure && !!assessment && !examined.equation.points;

/** Where the probes and extremes among some paths lie. An extreme may stay at its `earlier` place. */
export function spotsOf(
  attempt: Attempt,
  problem: CheckedProblem,
  paths: readonly ReportPath[],
  earlier: Spots = new Map(),
): Spots {
  const { domain, pressure, assessment } = attempt;
  const spots = new Map<string, Spot>();
  if (!pressure || !assessment || !hasValues(attempt)) return spots;
  const { elements } = assessment.pair.flux;
  const parts = once(() => partsOf(attempt, problem));
  const extremes = once(() => extremesOf(attempt, pressure));

  const spotOf = (path: ReportPath): Spot | undefined => {
    if (isProbe(path)) return spotAt(domain, elements, probeAt(problem.probes?.[Number(path[1])]));
    const key = path.at(-1);
    if (path[0] === 'level' || (key !== 'minimum' && key !== 'maximum')) return undefined;
    const part = partAt(attempt, parts(), path);
    const { place } = part ? extremes()[key](part) : {};
    if (!part || !place) return undefined;
    const spot = spotOn(domain, onSimplices(elements, place, pressure.field.mesh));
    if (pressure.conforming !== assessment.pair.pressure) return spot;
    const before = earlier.get(pathText(path));
    return settled(domain, assessment, part, spot, before && spotAt(domain, elements, before));
  };
  for (const path of paths) {
    const spot = spotOf(path);
    if (spot) spots.set(pathText(path), spot);
  }
  return spots;
}

/** The same true places, in the mesh of another attempt. */
export const carriedTo = ({ domain, assessment }: Attempt, spots: Spots): Spots =>
  new Map(
    [...spots].flatMap(([path, mark]) => {
      const spot = assessment && spotAt(domain, assessment.pair.flux.elements, mark);
      return spot ? [[path, spot]] : [];
    }),
  );

import {
  boundaryMean,
  errorBound,
  type Functional,
  intervalOf,
  missedEnergies,
  pointValue,
  rangeOf,
  regionMean,
} from '@seqls/bounds';
import { onCells } from '@seqls/elements';
import { cellTotal } from '@seqls/mesh/parts';
import { pathText, type ReportPath } from '@seqls/problem';
import type { Attempt } from '../attempt.ts';
import type { Job } from '../job.ts';
import { type Part, partsOf } from '../report/parts.ts';
import { misplacementOf } from './settling.ts';
import { hasValues, isProbe, partAt, type Spots } from './spots.ts';
import type { Value } from './value.ts';

/** An interval for each of some values of u. */
export async function valuesOf(
  attempt: Attempt,
  { problem, systems, clock }: Job,
  paths: readonly ReportPath[],
  spots: Spots,
): Promise<Value[]> {
  const { assessment } = attempt;
  if (!assessment || !hasValues(attempt) || paths.length === 0) return [];
  const { pair: gap } = assessment;
  const { elements } = gap.flux;
  const tick = clock.stage('estimate');
  const options = { solver: problem.solver, systems, monitor: { stage: () => tick } };
  const parts = partsOf(attempt, problem);
  const range = rangeOf(gap);

  async function valueOf(path: ReportPath, part: Part): Promise<Omit<Value, 'path'>> {
    const key = path[0] === 'level' ? 'mean' : isProbe(path) ? 'probe' : path.at(-1);
    const bounded = async (functional?: Functional) => {
      const found = functional && (await intervalOf(gap, functional, options));
      const interval = Number.isFinite(found?.radius) ? found : undefined;
      const indicators = interval?.indicators && onCells(elements, interval.indicators);
      return {
        interval,
        indicators,
        scale: range,
        guess: range * Math.min(1, assessment?.gap ?? 1),
      };
    };
    if (key === 'energy') return energyOf(part);
    if (key === 'mean')
      return bounded((part.of === 'cells' ? regionMean : boundaryMean)(gap, part.members));
    if (key === 'integral') {
      const mean = regionMean(gap, part.members, true);
      return timesMeasure(await bounded(mean), mean.measure);
    }
    if (key !== 'probe' && key !== 'minimum' && key !== 'maximum') return { scale: 0 };
    const spot = spots.get(pathText(path));
    const own = spot && pointValue(gap, spot);
    const slack = own?.loads && spot && key !== 'probe' ? misplacementOf(gap, spot, own.known) : 0;
    return { ...(await bounded(own && { ...own, doubt: own.doubt + slack })), spot };
  }

  /** The root of twice the energy is a norm of the flux, which lies within the bound of that of σ. */
  function energyOf({ members }: Part): Omit<Value, 'path'> {
    const [energy, missed] = [gap.bulkEnergies, missedEnergies(gap)].map((squares) => {
      const own = onCells(elements, squares);
      return cellTotal(
        elements.parent,
        Float64Array.from(members, (cell) => own[cell]),
        members,
      );
    });
    const ofWalls =
      (assessment?.bounds?.ofWalls ?? 0) * Math.sqrt(cellTotal(elements.mesh, gap.fluxEnergies));
    const error = errorBound(gap) + ofWalls;
    const [low, high] = [-1, 1].map((way) => {
      const norm = Math.sqrt(Math.max(0, energy + way * missed));
      return Math.max(0, norm + way * error) ** 2 / 2;
    });
    const radius = (high - low) / 2;
    return {
      interval: { midpoint: low + radius, radius, ofWalls: error && (radius * ofWalls) / error },
      scale: energy / 2,
    };
  }

  const values: Value[] = [];
  for (const path of paths) {
    const part = partAt(attempt, parts, path);
    if (part) values.push({ path, ...(await valueOf(path, part)) });
  }
  return values;
}

function timesMeasure(
  { interval, guess = 0, scale, ...rest }: Omit<Value, 'path'>,
  measure: number,
): Omit<Value, 'path'> {
  const { midpoint = 0, radius = 0, ofWalls = 0 } = interval ?? {};
  return {
    ...rest,
    interval: interval && {
      midpoint: measure * midpoint,
      radius: measure * radius,
      ofWalls: measure * ofWalls,
    },
    guess: measure * guess,
    scale: measure * scale,
  };
}

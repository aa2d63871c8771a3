import type { ReportPath } from '@seqls/problem';
import type { Attempt } from '../attempt.ts';
import { entryOf, figureAt } from '../report/figure.ts';
import type { Report } from '../report/report.ts';

/**
 * The report with each value's interval by its path: under `bounds` if it is proven, and otherwise
 * under `estimate`. Where the pressure is the one of the proof, the midpoint is the better value.
 * A probe keeps that of the field, unless its interval rules that out.
 */
export function withValues(given: Report, { values = [], pressure, assessment }: Attempt): Report {
  const isProofs = pressure?.conforming === assessment?.pair.pressure;
  let report = given;
  for (const { path, interval, isEstimate, guess, spot } of values) {
    const own = path[0] === 'probes' && path.length === 2 ? [...path, 'pressure'] : path;
    const { midpoint = figureAt(report, path).value, radius = guess } = interval ?? {};
    if (!Number.isFinite(midpoint) || radius === undefined) continue;
    const table = interval && report.bounds && !isEstimate ? 'bounds' : 'estimate';
    report = put(report, [table, ...path], [midpoint - radius, midpoint + radius]);
    const isKept = own !== path && Math.abs(figureAt(report, path).value - midpoint) <= radius;
    if (!interval || !isProofs || isKept) continue;
    report = put(report, own, midpoint);
    if (spot && own === path) report = put(report, path.with(-1, `${path.at(-1)}At`), spot.at);
  }
  return report;
}

function put<T>(table: T, [key, ...rest]: ReportPath, value: unknown): T {
  const entry = rest.length > 0 ? put(entryOf(table, key), rest, value) : value;
  return (Array.isArray(table) ? table.with(Number(key), entry) : { ...table, [key]: entry }) as T;
}

import type { Report } from '@seqls/poisson';
import { count, figure, small } from './numbers.ts';

type Row = readonly [label: string, value: string];

const row = (label: string, value: number | undefined, format = figure): Row[] =>
  value === undefined ? [] : [[label, format(value)]];

/** A report as titled lists of figures. Empty lists are left out. */
export function figuresOf(report: Report): [title: string, rows: Row[]][] {
  const { mesh, unknowns, errors, estimate, adaptivity, pressureSpace } = report;
  const lists = {
    Size: [
      ...row('Cells', mesh.cells, count),
      ...row('Flux unknowns', unknowns.flux, count),
      ...(pressureSpace ? row('Pressure unknowns', unknowns.pressure, count) : []),
      ...row('Adaptive steps', adaptivity?.steps.length, count),
    ],
    'Error in L²': [
      ...row('Flux, estimated', estimate?.fluxL2, small),
      ...row('Flux, estimated, relative', estimate?.relative, small),
      ...row('Flux, true', errors?.fluxL2, small),
      ...row('Pressure, true', errors?.pressureL2, small),
    ],
    Pressure: [
      ...row('Minimum', report.minimum),
      ...row('Maximum', report.maximum),
      ...row('Integral', report.integral),
      ...report.probes.flatMap(({ point, pressure }) => row(`At (${point.join(', ')})`, pressure)),
    ],
    Outflow: Object.entries(report.outflow).flatMap(([name, value]) => row(name, value)),
  };
  return Object.entries(lists).filter(([, rows]) => rows.length > 0);
}

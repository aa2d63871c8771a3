import type { Report } from '@seqls/poisson';
import type { Label, ProblemLabels } from '@seqls/problem';
import { atMost, beside, count, figure, interval, small } from './numbers.ts';

type Row = readonly [label: string, value: string];

const row = (label: string, value: number | undefined, format = figure): Row[] =>
  value === undefined ? [] : [[label, format(value)]];

/** More are left to the whole report. */
const MOST_REGIONS = 40;

/** A figure to four digits, for a row that holds several. */
const brief = (text: string) => String(Number(Number(text).toPrecision(4)));

const titleOf = ({ name, unit }: Label) =>
  name[0].toUpperCase() + name.slice(1) + (unit ? ` (${unit})` : '');

/** A report as titled lists of figures. Empty lists are left out. */
export function figuresOf(report: Report, labels: ProblemLabels): [title: string, rows: Row[]][] {
  const { mesh, unknowns, errors, estimate, bounds, adaptivity, pressureSpace, fluxSpace } = report;
  const { pressure = { name: 'pressure' }, outflow = { name: 'outflow' } } = labels;
  const intervals = new Map(Object.entries(bounds?.outflow ?? {}));
  const [flow, level] = [
    beside(Object.values(report.outflow)),
    beside([report.minimum ?? 0, report.maximum ?? 0]),
  ];
  const flows = Object.entries(report.outflow).map(([name, value]): Row => {
    const ends = intervals.get(name);
    return [name, ends ? interval(ends) : flow(value)];
  });
  const regions = Object.entries(report.regions ?? {}).slice(0, MOST_REGIONS);
  const lists: [string, Row[]][] = [
    [titleOf(outflow), flows],
    [
      titleOf(pressure),
      [
        ...row('Minimum', report.minimum, level),
        ...row('Maximum', report.maximum, level),
        ...row('Mean', report.mean, level),
        ...Object.entries(report.level ?? {}).flatMap(([name, value]) =>
          row(`On ${name}`, value, level),
        ),
        ...(labels.kind ? [] : row('Integral', report.integral)),
        ...report.probes.flatMap(({ point, pressure }) =>
          row(`At (${point.map((x) => Number(x.toPrecision(6))).join(', ')})`, pressure, level),
        ),
      ],
    ],
    [
      'Regions: minimum, mean, maximum',
      regions.length < 2
        ? []
        : regions.map(([name, { minimum, mean, maximum }]) => [
            name,
            [minimum, mean, maximum].map((x) => brief(level(x))).join(', '),
          ]),
    ],
    [
      'Error',
      [
        ...row('Proven bound, in energy', bounds?.relative, atMost),
        ...row('Flux, estimated, in L²', estimate?.fluxL2, small),
        ...row('Flux, estimated, relative', estimate?.relative, small),
        ...row('Flux, true, in L²', errors?.fluxL2, small),
        ...row('Pressure, true, in L²', errors?.pressureL2, small),
      ],
    ],
    [
      'Size',
      [
        ...row('Cells', mesh.cells, count),
        ...row(`Flux unknowns${fluxSpace ? `, ${fluxSpace}` : ''}`, unknowns.flux, count),
        ...(pressureSpace ? row('Pressure unknowns', unknowns.pressure, count) : []),
        ...row('Adaptive steps', adaptivity?.steps.length, count),
      ],
    ],
  ];
  return lists.filter(([, rows]) => rows.length > 0);
}

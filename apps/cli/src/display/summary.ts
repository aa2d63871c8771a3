import type { MeshSummary } from '@seqls/mesh';
import type { Report } from '@seqls/poisson';
import {
  count,
  counted,
  fixed,
  percent,
  plusOrMinus,
  rounded,
  roundedUp,
  scientific,
  together,
  tuple,
} from './numbers.ts';
import { factLines, type Table, tableLines } from './table.ts';

const joined = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(', ');

/** A mesh in one line. */
export function meshLine({ dim, cells, measure, components }: MeshSummary): string {
  return joined(
    `${counted(cells, 'cell')} in ${dim}D`,
    `${dim === 2 ? 'area' : 'volume'} ${rounded(measure)}`,
    components > 1 && `${count(components)} separate parts`,
  );
}

/** A report as paragraphs for a person: what was solved, what came out, and how well. */
export function summaryBlocks(report: Report, written: readonly string[]): string[][] {
  return [
    setUp(report),
    tableLines(steps(report)),
    results(report),
    tableLines(outflows(report)),
    tableLines(probes(report)),
    factLines([
      ['time', `${fixed(report.seconds.total)} s`],
      ...written.map((path) => ['wrote', path] as const),
    ]),
  ];
}

function setUp(report: Report) {
  const { mesh, method, scheme, degree, unknowns, solvers, fluxSpace, fluxReason } = report;
  const solver = (name: string): string | undefined => {
    const { kind, steps } = solvers[name] ?? {};
    return kind && (kind === 'iterative' ? counted(steps, 'iteration') : `${kind} solver`);
  };
  const field = (name: 'flux' | 'pressure', space?: string): string =>
    joined(`degree ${degree[name]}`, space, counted(unknowns[name], 'unknown'), solver(name));
  return factLines([
    ['mesh', meshLine(mesh)],
    ['method', joined(method, `${scheme} scheme`, solver('dls'))],
    ['flux', field('flux', fluxSpace)],
    ['', fluxReason && `${fluxSpace}, since ${fluxReason}`],
    ['pressure', degree.pressure !== undefined && field('pressure', report.pressureSpace)],
  ]);
}

function results(report: Report) {
  const { mesh, minimum, maximum, integral, estimate, bounds, errors, adaptivity } = report;
  const norms = (l2?: number, energy?: number): string | false =>
    l2 !== undefined && `${scientific(l2)} in L2, ${scientific(energy ?? NaN)} in the energy norm`;
  const flux = norms(errors?.fluxL2, errors?.fluxEnergy);
  const pressure = norms(errors?.pressureL2, errors?.pressureEnergy);
  return factLines([
    ['range of u', minimum !== undefined && together([minimum, maximum ?? NaN]).join(' to ')],
    [
      'integral',
      integral !== undefined && `${rounded(integral)}, mean ${rounded(integral / mesh.measure)}`,
    ],
    [
      'estimate',
      estimate &&
        `${percent(estimate.relative)} error in the flux, ${scientific(estimate.fluxL2)} in L2`,
    ],
    [
      'bound',
      bounds &&
        `${percent(roundedUp(bounds.relative))} error at most, in the energy of flux and pressure`,
    ],
    [
      'tolerance',
      adaptivity && `${percent(adaptivity.tolerance)}, ${adaptivity.met ? 'met' : 'not met'}`,
    ],
    ['error', flux && `flux      ${flux}`],
    ['', pressure && `pressure  ${pressure}`],
  ]);
}

function steps({ adaptivity, errors }: Report): Table {
  const rows = (adaptivity?.steps ?? []).map((step, i) => [
    String(i + 1),
    count(step.cells),
    count(step.unknowns),
    step.bound === undefined ? '' : percent(roundedUp(step.bound)),
    percent(step.relative),
    scientific(step.estimate),
    ...(errors ? [scientific(step.error ?? NaN)] : []),
    fixed(step.seconds),
  ]);
  const header = ['step', 'cells', 'unknowns', 'bound', 'relative', 'estimate'];
  return { header: [...header, ...(errors ? ['error'] : []), 'seconds'], groups: [rows] };
}

/** More are left to the JSON report. */
const MOST_ROWS = 40;

function shortened(table: Table): Table {
  const [rows, ...rest] = table.groups;
  if (rows.length <= MOST_ROWS) return table;
  const notes = [`${count(rows.length - MOST_ROWS)} more are in the report: add --json.`];
  return { ...table, groups: [rows.slice(0, MOST_ROWS), ...rest], notes };
}

function outflows({ outflow, balance, bounds }: Report): Table {
  const names = [...Object.keys(outflow), 'all faces', 'source ∫f'];
  const flows = together([...Object.values(outflow), balance.outflow, balance.source]);
  const intervals = new Map(Object.entries(bounds?.outflow ?? {}));
  const rows = names.map((name, i) => {
    const interval = i < names.length - 2 ? intervals.get(name) : undefined;
    return [name, interval ? plusOrMinus(interval) : flows[i]];
  });
  return shortened({
    header: ['boundary', 'outflow'],
    labels: 1,
    groups: [rows.slice(0, -2), rows.slice(-2)],
  });
}

function probes({ probes, degree }: Report): Table {
  const rows = probes.map(({ point, pressure, flux }) => [
    tuple(point),
    ...(pressure === undefined ? [] : [rounded(pressure)]),
    tuple(flux),
  ]);
  const header = ['probe', ...(degree.pressure === undefined ? [] : ['pressure']), 'flux'];
  return shortened({ header, labels: 1, groups: [rows] });
}

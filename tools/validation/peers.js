// Usage: node peers.js [PROBLEM...]
// Compares our figures with those that references.js stored. Exits 1 unless the differences fall.
import { readFileSync } from 'node:fs';
import { solve } from '@seqls/poisson';
import { blockMesh } from './blocks.js';
import { chosen, count, publishTable, small } from './manual.js';
import { PROBLEMS } from './problems.js';

const references = JSON.parse(readFileSync(new URL('references.json', import.meta.url), 'utf8'));

/** A difference this small is rounding, as for an outflow that the source alone fixes. */
const ROUNDING = 1e-9;

/** The largest difference, over the largest of the reference's values. */
function distance(values, reference) {
  const largest = (numbers) => Math.max(...numbers.map(Math.abs));
  return largest(reference.map((value, i) => values[i] - value)) / largest(reference);
}

function differences({ outflow, integral, probes }, reference) {
  const outflows = Object.keys(reference.outflow).map((name) => outflow[name]);
  return {
    outflows: distance(outflows, Object.values(reference.outflow)),
    integral: distance([integral], [reference.integral]),
    probes: distance(probes, reference.probes),
  };
}

function row(solver, cells, estimate, found) {
  const entries = Object.entries(found).map(([key, value]) => [key, small(value)]);
  return { solver, cells: count(cells), 'flux estimate': estimate, ...Object.fromEntries(entries) };
}

for (const [name, { domain, data, runs }] of chosen(PROBLEMS)) {
  const { fine, coarse } = references[name];
  const degree = domain.size.length === 2 ? 3 : 2;
  const [rows, history] = [[], []];
  for (const { divisions, tolerance } of runs) {
    const mesh = blockMesh(domain, divisions);
    const { report } = await solve({ mesh, degree, tolerance, threads: 1, ...data });
    const probes = report.probes.map(({ pressure }) => pressure);
    const found = differences({ ...report, probes }, fine);
    const solver = `seqls, degree ${degree}${tolerance ? `, tolerance ${tolerance}` : ''}`;
    history.push(found);
    rows.push(row(solver, report.mesh.cells, small(report.estimate.relative), found));
  }
  const doubt = differences(coarse, fine);
  publishTable(name, [...rows, row('DOLFINx, coarser mesh', coarse.cells, '', doubt)]);

  for (const [figure, last] of Object.entries(history.at(-1))) {
    const earlier = Math.min(...history.slice(0, -1).map((found) => found[figure]));
    if (last < Math.max(earlier, doubt[figure], ROUNDING)) continue;
    console.error(`${name}: the difference in the ${figure} is not least on the finest mesh.`);
    process.exitCode = 1;
  }
}

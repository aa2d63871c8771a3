// Usage: node engineering.js [quadratic] [errors] [degrees]
// Measures the default solve on the problems in engineering/. Only `quadratic` needs DOLFINx.
import { readFileSync, writeFileSync } from 'node:fs';
import { proveBounds } from '@seqls/bounds';
import { solveConservativeFlux } from '@seqls/conservative';
import { withSystems } from '@seqls/elements';
import { examine } from '@seqls/diffusion';
import { solve } from '@seqls/poisson';
import { solveContinuousPressure } from '@seqls/pressure';
import { bindProblem } from '@seqls/problem';
import { solveWithDolfinx } from './dolfinx.js';
import { ENGINEERING, engineeringProblem } from './engineering-problems.js';
import { chosen, count, publishTable } from './manual.js';

const QUADRATIC = new URL('quadratic.json', import.meta.url);

const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;

function signed(error) {
  if (Math.abs(error) < 1e-5) return 'under 0.001%';
  return `${error < 0 ? '−' : '+'}${percent(Math.abs(error))}`;
}

/** Stores each figure as DOLFINx's quadratic elements find it. */
function quadratic() {
  const figures = Object.entries(ENGINEERING).map(([name, [, { read }]]) => [
    name,
    read(solveWithDolfinx(engineeringProblem(name), 2)),
  ]);
  writeFileSync(QUADRATIC, `${JSON.stringify(Object.fromEntries(figures), null, 2)}\n`);
}

async function errors() {
  const peer = JSON.parse(readFileSync(QUADRATIC, 'utf8'));
  const rows = [];
  for (const [name, [title, wanted, reference]] of Object.entries(ENGINEERING)) {
    const { report } = await solve({ ...engineeringProblem(name), threads: 1 });
    const interval = wanted.name && report.bounds.outflow[wanted.name];
    rows.push({
      file: `\`${name}\``,
      problem: title,
      cells: count(report.mesh.cells),
      figure: wanted.figure,
      'DOLFINx P2': signed(peer[name] / reference - 1),
      seqls: signed(wanted.read(report) / reference - 1),
      interval: interval ? `±${percent((interval[1] - interval[0]) / 2 / reference)}` : '',
      bound: report.bounds ? percent(report.bounds.relative) : 'none',
    });
  }
  publishTable('engineering', rows);
}

/** Both steps and the bounds, with the gap taken between just these two fields. */
function boundAt(problem, degree, pressureDegree) {
  return withSystems(undefined, async (systems) => {
    const setting = await examine(bindProblem(problem.mesh, problem), { degree });
    const flux = await solveConservativeFlux(setting, { systems, pressureDegree });
    const pressure = await solveContinuousPressure(flux, { systems, degree: pressureDegree });
    return (await proveBounds(setting, flux, pressure, { systems })).relative;
  });
}

/** For each problem, the degrees of the flux and the pressure to try. */
const DEGREES = {
  kershaw: ['3, 3', '3, 4', '3, 5'],
  microstrip: ['3, 3', '3, 4', '3, 5'],
  iso4: ['2, 2', '2, 3', '2, 4', '3, 4'],
};

/** Short runs are repeated for this many seconds, since the first ones also compile the code. */
const LEAST_SECONDS = 2;

async function degrees() {
  const rows = [];
  for (const [name, pairs] of Object.entries(DEGREES)) {
    const problem = engineeringProblem(name);
    for (const pair of pairs) {
      let [bound, total, least] = [0, 0, Infinity];
      while (total < LEAST_SECONDS) {
        const before = process.cpuUsage();
        bound = await boundAt(problem, ...pair.split(', ').map(Number));
        const seconds = process.cpuUsage(before).user / 1e6;
        [total, least] = [total + seconds, Math.min(least, seconds)];
      }
      rows.push({
        problem: pair === pairs[0] ? `\`${name}\`, ${problem.mesh.dim}D` : '',
        'degrees of flux, pressure': pair,
        bound: percent(bound),
        'CPU seconds': Number(least.toPrecision(2)),
      });
    }
  }
  publishTable('degrees', rows);
}

for (const [, part] of chosen({ quadratic, errors, degrees })) await part();

// Measures solves on MPI ranks, and rewrites the manual's tables of them.
// After a build, with nothing else running:  node tools/bench/ranks.js [NAME...]
import { readFileSync, writeFileSync } from 'node:fs';
import { cube, scratch } from './meshes.js';
import { measure, runOnce } from './process.js';
import { dolfinx, SEQLS, seqls } from './solvers.js';

const OUT = new URL('../../apps/docs/benchmark-tables/', import.meta.url);

const counted = (count) => count.toLocaleString('en-US');
const gigabytes = (bytes) => (bytes / 1e9).toFixed(2);

/** −Δu = 1 in the unit cube, with its bound. */
async function torsion(ranks, refinements, mesh = cube(0.05).ours()) {
  const log = scratch('petsc.log');
  const flags = `--source 1 --flux conservative --degree 1 --refine ${refinements} --ranks ${ranks}`;
  const command = [...SEQLS, 'solve', ...mesh, ...flags.split(' '), '--json'];
  const run = await runOnce({ command, env: { PETSC_OPTIONS: `-log_view :${log}` } });
  if (!run) throw new Error(`This failed: ${command.join(' ')}`);
  const mostOf = (name) =>
    Number(new RegExp(`^MPI ${name}: +(\\S+)`, 'm').exec(readFileSync(log, 'utf8'))[1]);
  const report = JSON.parse(run.output);
  const { solvers, engine } = report;
  return {
    ...report,
    wall: run.seconds,
    peak: Math.max(...engine.peakMemory),
    peaks: engine.peakMemory.map(gigabytes).join(', '),
    steps: `${solvers.flux.steps}, ${solvers.pressure.steps}`,
    traffic: [
      (mostOf('Msg Len \\(bytes\\)') / 1e6).toFixed(0),
      counted(mostOf('Msg Count')),
      counted(mostOf('Reductions')),
    ],
  };
}

const BENCHMARKS = {
  async memory() {
    const rows = [
      ['ranks', 'peak GB of each', '÷ one rank', 'steps', 'MB sent', 'messages', 'reductions'],
    ];
    let alone;
    for (const ranks of [1, 2, 3, 4, 6, 8]) {
      const { peak, peaks, steps, traffic } = await torsion(ranks, 1);
      rows.push([ranks, peaks, (peak / (alone ??= peak)).toFixed(2), steps, ...traffic]);
    }
    const fine = scratch('fine.msh');
    await runOnce({
      command: [...SEQLS, 'mesh', 'convert', cube(0.05).ours()[1], fine, '--refine', '1'],
    });
    const { peak, peaks, steps, traffic } = await torsion(4, 0, ['--mesh', fine]);
    return [
      ...rows,
      ['4, from a refined file', peaks, (peak / alone).toFixed(2), steps, ...traffic],
    ];
  },
  async large() {
    const { mesh, unknowns, bounds, peaks, steps, wall, traffic } = await torsion(2, 2);
    const all = counted(unknowns.flux + unknowns.pressure);
    return [
      ['tetrahedra', 'unknowns', 'peak GB of each', 'steps', 'MB sent', 'seconds', 'bound'],
      [
        counted(mesh.cells),
        all,
        peaks,
        steps,
        traffic[0],
        wall.toFixed(0),
        `${(100 * bounds.relative).toPrecision(2)}%`,
      ],
    ];
  },
  async time() {
    const mesh = cube(0.05);
    const ours = (name, ...flags) => seqls(name, mesh, '--no-estimate', ...flags);
    const rows = [['solver', 'seconds', 'GB', 'unknowns', 'error']];
    for (const solver of [
      ours(
        'seqls conservative m = 3, 2 ranks',
        '--flux',
        'conservative',
        '--degree',
        '3',
        '--ranks',
        '2',
      ),
      ours('seqls irrotational m = 3, 2 ranks', '--flux', 'irrotational', '--ranks', '2'),
      dolfinx(mesh, 'lagrange', 4, 'hypre', 2),
    ]) {
      const row = await measure(solver);
      if (!row && solver.ours) throw new Error(`This failed: ${solver.command.join(' ')}`);
      if (!row) console.error(`Skipped ${solver.name}: it is not installed, or it failed.`);
      else
        rows.push([
          row.name,
          row.seconds.toPrecision(3),
          gigabytes(row.bytes),
          counted(row.unknowns),
          row.error.toExponential(1),
        ]);
    }
    return rows;
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (!names.every((name) => Object.hasOwn(BENCHMARKS, name))) {
  console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}
for (const name of names) {
  const [header, ...rows] = await BENCHMARKS[name]();
  const lines = [header, header.map((_, i) => (i ? '--:' : '---')), ...rows];
  const text = lines.map((line) => `| ${line.join(' | ')} |\n`).join('');
  console.log(`${name}\n${text}`);
  writeFileSync(new URL(`ranks-${name}.markdown`, OUT), text);
}

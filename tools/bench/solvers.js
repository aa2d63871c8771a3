// The commands that are timed, and how to read what they print.
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { cube, square } from './meshes.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const lastJson = (output) =>
  JSON.parse(output.split('\n').findLast((line) => line.startsWith('{')));
export const parsePeer = (output) => ({
  unknowns: lastJson(output).unknowns,
  error: lastJson(output).fluxL2,
});

export const SEQLS = [process.execPath, here('../../apps/cli/bin/seqls.js')];
export const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
const EXACT = { 2: 'sin(2*pi*x)*sin(4*pi*y)', 3: 'sin(2*pi*x)*sin(2*pi*y)*sin(2*pi*z)' };

export function seqls(name, mesh, ...flags) {
  const exact = flags.includes('--exact') ? [] : ['--exact', EXACT[mesh.dim]];
  return {
    name,
    ours: true,
    command: [...SEQLS, 'solve', ...mesh.ours(), ...exact, ...flags, '--json'],
    parse(output) {
      const { unknowns, errors } = JSON.parse(output);
      return { unknowns: unknowns.flux + unknowns.pressure, error: errors.fluxL2 };
    },
  };
}

/** The default solve of each engineering problem. Its error is the proven bound. */
export function engineering() {
  const folder = here('../validation/engineering/');
  return readdirSync(folder)
    .filter((file) => file.endsWith('.toml'))
    .map((file) => ({
      name: `seqls ${file}`,
      ours: true,
      command: [...SEQLS, 'solve', folder + file, '--json'],
      parse(output) {
        const { unknowns, bounds } = JSON.parse(output);
        return { unknowns: unknowns.flux + unknowns.pressure, error: bounds?.relative };
      },
    }));
}

const python = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3';
const tiny = { 2: square(0), 3: cube(0.5) };

/** CHOLMOD runs in one process, where a threaded BLAS is slower. The others run on each core. */
export function dolfinx(
  mesh,
  family,
  degree,
  solver,
  ranks = solver === 'cholmod' ? 1 : availableParallelism(),
) {
  const launcher =
    ranks > 1 ? ['mpirun', '--allow-run-as-root', '--oversubscribe', '-n', `${ranks}`] : [];
  const on = ({ raw, dim }) => ({
    command: [
      ...launcher,
      python,
      here('peers/fenics.py'),
      raw(),
      `${dim}`,
      family,
      `${degree}`,
      solver,
    ],
    env: ONE_THREAD,
  });
  const library = { cholmod: 'CHOLMOD', mumps: 'MUMPS', hypre: 'hypre' }[solver];
  const name = `DOLFINx ${family === 'mixed' ? 'BDM' : 'P'}${degree} + ${library}`;
  // The first run fills the cache of compiled forms.
  return { name, ...on(mesh), warmUp: on(tiny[mesh.dim]), parse: parsePeer };
}

export function dolfinxInTime(mesh, { degree, end, steps }, errorOf) {
  const on = ({ raw }) => ({
    command: [python, here('peers/fenics_time.py'), raw(), ...[degree, end, steps].map(String)],
    env: ONE_THREAD,
  });
  return {
    name: `DOLFINx P${degree} + CHOLMOD, ${steps} steps`,
    ...on(mesh),
    warmUp: on(tiny[2]),
    parse: (output) => ({
      unknowns: lastJson(output).unknowns,
      error: errorOf(lastJson(output).mean),
    }),
  };
}

export function freefem(name, script, argument) {
  const command = ['FreeFem++-nw', '-v', '0', here(`peers/${script}.edp`), argument];
  return {
    name,
    command,
    env: { FF_LOADPATH: process.env.FF_LOADPATH ?? '/usr/lib/freefem++' },
    parse: parsePeer,
  };
}

const FUSED = process.version.startsWith('v20') ? ['--experimental-wasm-relaxed-simd'] : [];

/** The first or the second solve of a prepared problem, which times itself. */
export const prepared = (name, solves) => ({
  name,
  ours: true,
  command: [process.execPath, ...FUSED, here('second-solve.js'), `${solves}`],
  parse: lastJson,
});

/** These time themselves, from the assembled matrix to the solution. */
export function sparse(name, side, dim) {
  const ours = name === 'csparse-ts';
  const flags = ours ? FUSED : [];
  return {
    name: name === 'cholmod' ? 'CHOLMOD' : name,
    ours,
    command: [process.execPath, ...flags, here(`sparse/${name}.js`), `${side}`, `${dim}`],
    parse(output) {
      const { seconds, unknowns, residual } = lastJson(output);
      return { seconds, unknowns, error: residual };
    },
  };
}

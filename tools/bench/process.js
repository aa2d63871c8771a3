// Times whole processes.
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** The first two would pin OpenBLAS to another processor's kernels; the third slows Node's start. */
const UNSET = ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'NODE_EXTRA_CA_CERTS'];

/** The peak resident bytes of a process and its descendants, where Linux tells them. */
function peakBytes(pid) {
  try {
    const own =
      1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '))
      .filter(Boolean)
      .reduce((sum, child) => sum + peakBytes(child), own);
  } catch {
    return 0;
  }
}

/** Resolves to the wall seconds, the peak bytes and the output, or to nothing if it fails. */
export function runOnce({ command: [program, ...args], env }) {
  const inherited = Object.entries(process.env).filter(([name]) => !UNSET.includes(name));
  const started = performance.now();
  const child = spawn(program, args, {
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let [output, bytes] = ['', 0];
  child.stdout.on('data', (chunk) => (output += chunk));
  const watch = setInterval(() => (bytes = Math.max(bytes, peakBytes(child.pid))), 100);
  return new Promise((resolve) => {
    child.on('error', () => undefined);
    child.on('close', (status) => {
      clearInterval(watch);
      resolve(
        status === 0 ? { seconds: (performance.now() - started) / 1000, bytes, output } : undefined,
      );
    });
  });
}

/** The median of three runs, or one run if it takes more than eight seconds. */
export async function measure(solver) {
  if (solver.warmUp && !(await runOnce(solver.warmUp))) return undefined;
  const runs = [];
  do {
    const run = await runOnce(solver);
    if (!run) return undefined;
    runs.push({ ...run, ...solver.parse?.(run.output) });
  } while (runs.length < 3 && runs[0].seconds < 8);
  const { seconds, bytes, unknowns, error } = runs.sort((a, b) => a.seconds - b.seconds)[
    runs.length >> 1
  ];
  return { name: solver.name, ours: Boolean(solver.ours), seconds, bytes, unknowns, error };
}

import { toSparse } from 'csparse-ts';
import type { Tick } from '@seqls/assembly';
import type { SystemMonitor } from '@seqls/elements';
import type { Problem, Step } from './problem/problem.ts';

/** Times the stages of a solve, reports on them, and lets an abort signal be heard. */
export interface Clock extends SystemMonitor {
  stage(name: string): Tick;
  /** The cells of the mesh in hand. */
  cells: number;
  /** The adaptive steps that have ended, for the progress reports alone. */
  steps: readonly Step[];
  seconds(): Record<string, number>;
}

const MILLISECONDS_BETWEEN_REPORTS = 50;

export function startClock({ mesh, onProgress, onSystem, signal }: Problem): Clock {
  const started = performance.now();
  const spent: Record<string, number> = {};
  let [current, since, paused] = ['', started, started];

  function lap(): void {
    const now = performance.now();
    const key = current.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
    if (key) spent[key] = (spent[key] ?? 0) + (now - since) / 1000;
    since = now;
  }

  function report(fraction: number): void {
    signal?.throwIfAborted();
    onProgress?.({
      stage: current,
      fraction: Math.min(1, fraction),
      cells: clock.cells,
      steps: clock.steps,
    });
  }

  /** A signal can only be aborted, and a page drawn, while the event loop runs. */
  async function pause(fraction: number): Promise<void> {
    report(fraction);
    await new Promise((resolve) => setTimeout(resolve));
    paused = performance.now();
    signal?.throwIfAborted();
  }

  const watched = Boolean(onProgress ?? signal);
  const clock: Clock = {
    cells: mesh.cellCount,
    steps: [],
    stage(name) {
      lap();
      current = name;
      report(0);
      return (fraction) =>
        watched && performance.now() - paused > MILLISECONDS_BETWEEN_REPORTS && pause(fraction);
    },
    system:
      onSystem &&
      ((name, { matrix, load }) =>
        onSystem({ name, matrix: toSparse(matrix), load: load.slice() })),
    seconds() {
      lap();
      return { total: (since - started) / 1000, ...spent };
    },
  };
  return clock;
}

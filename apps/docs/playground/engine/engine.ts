import { type Remote, wrap } from 'comlink';
import type { Tasks } from './worker.ts';

export type Engine = ReturnType<typeof createEngine>;

/** A worker that starts when it is first needed, and again after it has been stopped. */
export function createEngine() {
  let running: { worker: Worker; tasks: Remote<Tasks>; crash: Promise<never> } | undefined;

  function start() {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const crash = new Promise<never>((_, reject) => {
      worker.onerror = ({ message = 'it could not be loaded' }) => {
        stop();
        reject(new Error(`The solver stopped: ${message}.`));
      };
    });
    return { worker, tasks: wrap<Tasks>(worker), crash };
  }

  /** Ends the work at once, even inside a kernel. Calls that are pending never settle. */
  function stop(): void {
    running?.worker.terminate();
    running = undefined;
  }

  function call<T>(task: (tasks: Remote<Tasks>) => Promise<T>): Promise<T> {
    running ??= start();
    return Promise.race([task(running.tasks), running.crash]);
  }

  return { call, stop };
}

import type { Progress } from '@seqls/poisson';
import type { Mistake } from '@seqls/problem';
import { proxy, type Remote } from 'comlink';
import { onUnmounted, shallowRef } from 'vue';
import { createEngine } from '../engine/engine.ts';
import { mistakesOf } from '../engine/mistakes.ts';
import type { Outcome, Tasks } from '../engine/worker.ts';

export type Runner = ReturnType<typeof useRunner>;

/** Makes a function that a worker can call, and that does nothing once its job is over. */
type Listen = <T>(listener: (news: T) => void) => (news: T) => void;
type Job<T> = (tasks: Remote<Tasks>, listen: Listen) => Promise<Outcome<T>>;

/** Runs one long job at a time in a worker. A new job ends the one before it. */
export function useRunner() {
  const engine = createEngine();
  const state = shallowRef<'idle' | 'running' | 'cancelled' | 'failed'>('idle');
  const progress = shallowRef<Progress>();
  const mistakes = shallowRef<readonly Mistake[]>([]);
  let current: unknown;

  function cancel(): void {
    if (state.value !== 'running') return;
    engine.stop();
    current = undefined;
    state.value = 'cancelled';
  }

  function fail(found: readonly Mistake[]): void {
    cancel();
    mistakes.value = found;
    state.value = 'failed';
  }

  async function run<T>(job: Job<T>, done: (value: T) => void): Promise<void> {
    cancel();
    current = job;
    [state.value, progress.value, mistakes.value] = ['running', undefined, []];
    const listen: Listen = (listener) =>
      proxy((news) => {
        if (current === job) listener(news);
      });
    const outcome = await engine
      .call((tasks) => job(tasks, listen))
      .catch((error) => ({ mistakes: mistakesOf(error, '') }));
    if (current !== job) return;
    [current, state.value] = [undefined, 'idle'];
    if ('value' in outcome) done(outcome.value);
    else fail(outcome.mistakes);
  }

  onUnmounted(engine.stop);
  const report = (next: Progress): void => void (progress.value = next);
  return { state, progress, mistakes, run, cancel, fail, report };
}

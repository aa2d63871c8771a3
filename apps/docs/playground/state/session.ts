import { computed, onMounted, onUnmounted, shallowRef } from 'vue';
import { createEngine } from '../engine/engine.ts';
import type { Files, Input } from '../engine/input.ts';
import { mistakesOf } from '../engine/mistakes.ts';
import type { Solved } from '../engine/worker.ts';
import { EXAMPLES } from '../examples/index.ts';
import { opened } from './files.ts';
import { hashOf, textOf } from './link.ts';
import { useRunner } from './runner.ts';
import { type Changes, read, withSettings } from './text.ts';

export type Session = ReturnType<typeof useSession>;

/** How long after the last key a typed problem is solved, in milliseconds. */
const PAUSE = 600;

/** The problem and its solution. The text is the only state: the controls read and rewrite it. */
export function useSession() {
  const input = shallowRef<Input>({ text: EXAMPLES[0].text, files: new Map() });
  const parsed = computed(() => read(input.value.text));
  const solved = shallowRef<Solved & { input: Input }>();
  const runner = useRunner();
  /** For short jobs, which neither wait for a solve nor end with one. */
  const assistant = createEngine();
  let timer: number | undefined;

  /** Tells whether the text is sound, and marks its mistakes if not. */
  function submit(): boolean {
    clearTimeout(timer);
    if (!parsed.value.problem) runner.fail(parsed.value.mistakes);
    return Boolean(parsed.value.problem);
  }

  function solve(): void {
    const given = input.value;
    if (!submit()) return;
    void runner.run(
      (tasks, listen) => tasks.solve(given, listen(runner.report)),
      (result) => (solved.value = { ...result, input: given }),
    );
  }

  /** Solves, and keeps the problem in the address so that it survives a reload. */
  function commit(): void {
    history.replaceState(history.state, '', hashOf(input.value.text));
    solve();
  }

  function load(text: string, files: Files = input.value.files): void {
    input.value = { text, files };
    commit();
  }

  function type(text: string): void {
    input.value = { ...input.value, text };
    clearTimeout(timer);
    timer = window.setTimeout(commit, PAUSE);
  }

  /** An example takes its own mesh, even if the user has opened another of the same name. */
  function loadExample(text: string): void {
    const { mesh } = read(text).problem ?? {};
    load(text, new Map([...input.value.files].filter(([name]) => name !== mesh)));
  }

  async function open(chosen: readonly File[]): Promise<void> {
    try {
      const { text, files } = await opened(input.value, chosen);
      load(text, files);
    } catch (error) {
      runner.fail(mistakesOf(error, ''));
    }
  }

  function followLink(): void {
    const text = textOf(location.hash);
    if (text !== undefined && text !== input.value.text) load(text);
  }

  onMounted(() => {
    input.value = { ...input.value, text: textOf(location.hash) ?? input.value.text };
    solve();
    addEventListener('hashchange', followLink);
  });
  onUnmounted(() => {
    removeEventListener('hashchange', followLink);
    clearTimeout(timer);
    assistant.stop();
  });

  return {
    input,
    /** Absent while the text has mistakes. */
    problem: computed(() => parsed.value.problem),
    solved,
    /** Whether the solution is that of the text on show. */
    isCurrent: computed(() => solved.value?.input === input.value),
    runner,
    assistant,
    submit,
    solve,
    commit,
    type,
    loadExample,
    open,
    change: (changes: Changes) => load(withSettings(input.value.text, changes)),
  };
}

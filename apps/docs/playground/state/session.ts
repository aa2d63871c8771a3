import type { ProblemFile } from '@seqls/problem/file';
import { computed, onMounted, onUnmounted, shallowRef } from 'vue';
import { createEngine } from '../engine/engine.ts';
import type { Files, Input } from '../engine/input.ts';
import { mistakesOf } from '../engine/mistakes.ts';
import type { Solved } from '../engine/results.ts';
import { EXAMPLES } from '../examples/index.ts';
import { documentOf } from '../text/document.ts';
import { withKeys } from '../text/edit.ts';
import { read } from '../text/read.ts';
import { withFiles } from './files.ts';
import { hashOf, textOf } from './link.ts';
import { useRunner } from './runner.ts';

export type Session = ReturnType<typeof useSession>;

/** How long after the last key a typed problem is solved, in milliseconds. */
const PAUSE = 600;

/** The problem and its solution. The text is the only state: the controls read and rewrite it. */
export function useSession() {
  const input = shallowRef<Input>({ text: EXAMPLES[0].text, files: new Map() });
  const parsed = computed(() => read(input.value.text));
  const document = computed(() => {
    try {
      return documentOf(input.value.text);
    } catch {
      return undefined;
    }
  });
  /** Counts the problems that have been opened, as against changed. */
  const opened = shallowRef(0);
  /** How many changes the drag or the slide in hand has made. */
  const adjustments = shallowRef(0);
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
    runner.run(
      (tasks, listen) => tasks.solve(given, listen(runner.report)),
      (result) => (solved.value = { ...result, input: given }),
      adjustments.value > 0,
    );
  }

  /** Solves, and keeps the problem in the address so that it survives a reload. */
  function commit(): void {
    history.replaceState(history.state, '', hashOf(input.value.text));
    // The last adjustment is already being solved.
    if (adjustments.value > 0) adjustments.value = 0;
    else solve();
  }

  function load(text: string, files: Files = input.value.files): void {
    adjustments.value = 0;
    input.value = { text, files };
    commit();
  }

  /** One of many changes in quick succession, of which the last is followed by `commit`. */
  function adjust(text: string): void {
    if (text === input.value.text) return;
    adjustments.value++;
    input.value = { ...input.value, text };
    solve();
  }

  function type(text: string): void {
    adjustments.value = 0;
    input.value = { ...input.value, text };
    clearTimeout(timer);
    timer = window.setTimeout(commit, PAUSE);
  }

  /** An example takes its own mesh, even if the user has opened another of the same name. */
  function loadExample(text: string): void {
    const { mesh } = read(text).problem ?? {};
    load(text, new Map([...input.value.files].filter(([name]) => name !== mesh)));
    opened.value++;
  }

  async function open(chosen: readonly File[]): Promise<void> {
    try {
      const { text, files } = await withFiles(input.value, chosen);
      load(text, files);
      opened.value++;
    } catch (error) {
      runner.fail(mistakesOf(error, ''));
    }
  }

  function followLink(): void {
    const text = textOf(location.hash);
    if (text === undefined || text === input.value.text) return;
    load(text);
    opened.value++;
  }

  onMounted(() => {
    input.value = { ...input.value, text: textOf(location.hash) ?? input.value.text };
    opened.value++;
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
    /** The text as it is typed. Absent while that is not TOML or JSON. */
    document,
    opened,
    adjustments,
    /** Set by the editor, which keeps the history. */
    undo: shallowRef<() => void>(),
    /** Set by the viewer. */
    png: shallowRef<() => Promise<Blob>>(),
    solved,
    /** Whether the solution is that of the text on show. */
    isCurrent: computed(() => solved.value?.input === input.value),
    runner,
    assistant,
    submit,
    solve,
    commit,
    type,
    load,
    adjust,
    loadExample,
    open,
    change: (changes: ProblemFile) => load(withKeys(input.value.text, changes)),
  };
}

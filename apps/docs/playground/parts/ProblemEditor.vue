<script setup lang="ts">
import {
  computed,
  onMounted,
  onUnmounted,
  shallowRef,
  useTemplateRef,
  watch,
  watchEffect,
} from 'vue';
import { inPageTerms } from '../engine/advice.ts';
import { session } from '../state/context.ts';
import type { Editor } from './editor.ts';

const { input, problem, solved, runner, adjustments, undo, type, commit } = session();
const { mistakes } = runner;
const host = useTemplateRef('host');
const editor = shallowRef<Editor>();

onMounted(async () => {
  // The first solve does not wait for the editor's code.
  const { createEditor } = await import('./editor.ts');
  const options = { text: input.value.text, onChange: type, onSubmit: commit };
  if (host.value) editor.value = createEditor(host.value, options);
  undo.value = editor.value?.undo;
});
onUnmounted(() => editor.value?.dispose());
watch([editor, input], () => editor.value?.setText(input.value.text, adjustments.value > 1));
watchEffect(() => editor.value?.mark(mistakes.value), { flush: 'post' });

const groups = computed(() => {
  const { boundaries = {}, regions = {} } = solved.value?.report.mesh ?? {};
  return Object.entries({
    Boundaries: Object.keys(boundaries),
    Regions: Object.keys(regions),
  }).filter(([, names]) => names.length > 0);
});
</script>

<template>
  <div ref="host" class="editor" />
  <ul class="mistakes" aria-label="Mistakes" aria-live="polite">
    <li v-for="(mistake, i) in mistakes.slice(0, 50)" :key="i">
      <button v-if="mistake.line" type="button" @click="editor?.goTo(mistake)">
        Line {{ mistake.line }}
      </button>
      {{ mistake.key ? `${mistake.key}: ` : '' }}{{ inPageTerms(mistake.message) }}
    </li>
  </ul>
  <div class="names hint">
    <p v-for="[kind, names] in groups" :key="kind">{{ kind }}: {{ names.join(', ') }}</p>
    <p v-if="problem?.out">Only the command line writes “out”.</p>
  </div>
</template>

<style scoped>
.editor {
  flex: 1 0 260px;
  contain: size;
  overflow: hidden;
  font: 13px var(--vp-font-family-mono);
  background: var(--vp-c-bg-alt);
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
.editor:focus-within {
  outline: 2px solid var(--vp-c-brand-1);
}
.mistakes li {
  margin-top: 8px;
  padding: 6px 10px;
  font-size: 13px;
  background: var(--vp-c-danger-soft);
  border-radius: 6px;
}
.mistakes button {
  margin-right: 4px;
  font: inherit;
  font-weight: 600;
  color: var(--vp-c-danger-1);
  text-decoration: underline;
}
.names {
  max-height: 6em;
  margin-top: 8px;
  overflow: auto;
}
@media (pointer: coarse) {
  /* A phone zooms in on any smaller text field. */
  .editor {
    font-size: 16px;
  }
}
</style>

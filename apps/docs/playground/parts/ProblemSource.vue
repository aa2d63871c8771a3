<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { EXAMPLES, GROUPS } from '../examples/index.ts';
import { session } from '../state/context.ts';

const { input, loadExample, open } = session();
const picker = useTemplateRef('picker');

const example = computed({
  get: () => EXAMPLES.find(({ text }) => text === input.value.text)?.text ?? '',
  set: loadExample,
});

function openPicked(): void {
  if (!picker.value?.files?.length) return;
  void open([...picker.value.files]);
  // The same file can then be opened again after it has changed.
  picker.value.value = '';
}
</script>

<template>
  <div class="source">
    <label class="field">
      Example
      <select v-model="example">
        <option value="" hidden disabled>Your own problem</option>
        <optgroup v-for="(examples, label) in GROUPS" :key="label" :label="label">
          <option v-for="{ id, title, text } in examples" :key="id" :value="text">
            {{ title }}
          </option>
        </optgroup>
      </select>
    </label>
    <button
      type="button"
      class="action"
      title="A mesh, a problem file, or both. You can also drop them on the page."
      @click="picker?.click()"
    >
      Open files…
    </button>
    <input ref="picker" type="file" multiple hidden @change="openPicked" />
  </div>
</template>

<style scoped>
.source {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 8px;
  align-items: end;
}
</style>

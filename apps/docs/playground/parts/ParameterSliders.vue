<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { session } from '../state/context.ts';
import { withValue } from '../text/edit.ts';
import { literal } from '../text/literal.ts';
import { type Slider, slidersOf } from '../text/sliders.ts';

const { input, document, adjust, commit } = session();
const sliders = shallowRef<Slider[]>([]);
/** The text that a slider wrote last. Under it, every slider keeps its range. */
let slid: string | undefined;

watch(
  document,
  (next) => {
    if (!next) return;
    const ranges = next.text === slid ? sliders.value : [];
    sliders.value = slidersOf(next).map((slider, i) => ({
      ...(ranges[i] ?? slider),
      value: slider.value,
    }));
  },
  { immediate: true },
);

function slide({ name }: Slider, { target }: Event): void {
  const value = (target as HTMLInputElement).valueAsNumber;
  adjust((slid = withValue(input.value.text, ['parameters', name], value)));
}
</script>

<template>
  <fieldset v-if="sliders.length > 0" class="sliders" aria-label="Parameters" :disabled="!document">
    <template v-for="(slider, i) in sliders" :key="slider.name">
      <label :for="`parameter-${i}`">{{ slider.name }}</label>
      <input
        :id="`parameter-${i}`"
        type="range"
        :min="slider.min"
        :max="slider.max"
        :step="slider.step"
        :value="slider.value"
        @input="slide(slider, $event)"
        @change="commit"
      />
      <span>{{ literal(slider.value) }}</span>
    </template>
  </fieldset>
</template>

<style scoped>
.sliders {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 4.5em;
  gap: 2px 10px;
  align-items: center;
  min-width: 0;
  max-height: 150px;
  margin: 0 0 12px;
  padding: 0;
  overflow: auto;
  font: 13px var(--vp-font-family-mono);
  white-space: nowrap;
  border: 0;
}
input {
  height: 22px;
  accent-color: var(--vp-c-brand-1);
}
span {
  text-align: right;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { session } from '../state/context.ts';
import { type Path, valueAt } from '../text/document.ts';
import { withSwapped, withValue } from '../text/edit.ts';
import type { Board, Tool } from './board.ts';
import { withCondition, withName } from './changes.ts';
import TypedField from './TypedField.vue';

const { board } = defineProps<{ board: Board }>();
const { selected, chosen, tool, drawing } = board;
const { input, document, load } = session();

const HINTS: Record<Tool, string> = {
  select:
    'Click a shape to name it and give it data. Drag it, or its handles. Later shapes paint over earlier ones.',
  rectangle: 'Drag from one corner to the opposite one.',
  circle: 'Drag from the centre to the rim.',
  polygon: 'Click each corner, and then the first one again.',
  line: 'Drag from one end to the other. The solution is plotted along the line.',
  probe: 'Click a point at which to report the solution.',
};

/** Each condition's name, its first value, and its numbers by their labels. */
const CONDITIONS: Record<string, [name: string, first: unknown, fields: Record<string, Path>]> = {
  dirichlet: ['fixed value', 0, { Value: [] }],
  neumann: ['given inflow', 0, { Inflow: [] }],
  robin: [
    'transfer',
    { transfer: 1, ambient: 0 },
    { Transfer: ['transfer'], Ambient: ['ambient'] },
  ],
  floating: ['floating', 0, { 'Total inflow': [] }],
  resistance: ['resistance', 1, { Resistance: [] }],
};

const at = (...path: Path) => valueAt(document.value?.data, path);
const set = (path: Path, value: unknown) => load(withValue(input.value.text, path, value));
const shape = computed(() => (selected.value?.path[0] === 'shapes' ? selected.value : undefined));
const count = computed(() => (at('shapes') as unknown[]).length);

function rename(table: 'region' | 'boundary', name?: number | string): void {
  if (shape.value) load(withName(input.value.text, shape.value, table, name as string));
}

function setHole({ target }: Event): void {
  if (!shape.value) return;
  const isHole = (target as HTMLInputElement).checked;
  const text = isHole
    ? withName(input.value.text, shape.value, 'region', undefined)
    : input.value.text;
  load(withValue(text, [...shape.value.path, 'hole'], isHole || undefined));
}

const condition = computed({
  get: () =>
    Object.keys(at('boundary', shape.value?.boundary ?? '') ?? {}).find((key) => key !== 'where') ??
    '',
  set: (kind) =>
    load(withCondition(input.value.text, shape.value?.boundary ?? '', kind, CONDITIONS[kind]?.[1])),
});

/** Moves the shape up or down the list. */
function reorder(index: number, by: 1 | -1): void {
  load(withSwapped(input.value.text, ['shapes'], Math.min(index, index + by)));
  chosen.value = ['shapes', index + by];
}
</script>

<template>
  <div class="properties" role="group" aria-label="Selection">
    <p v-if="!drawing" class="hint">The drawing returns once the text can be read.</p>
    <p v-else-if="!selected || tool !== 'select'" class="hint">
      {{ HINTS[tool] }} {{ drawing.isSolid ? 'This is the plan, seen from above.' : '' }}
    </p>
    <template v-else>
      <template v-if="shape">
        <label class="field hole">
          Hole
          <input type="checkbox" :checked="shape.hole" @change="setHole" />
        </label>
        <TypedField
          v-if="!shape.hole"
          label="Region"
          is-name
          :value="shape.region"
          @change="rename('region', $event)"
        />
        <TypedField
          v-for="[label, key] in shape.region
            ? [
                ['Conductivity', 'conductivity'],
                ['Source', 'source'],
              ]
            : []"
          :key="key"
          :label="label"
          :value="at('region', shape.region!, key)"
          @change="set(['region', shape.region!, key], $event)"
        />
        <TypedField
          label="Boundary"
          is-name
          :value="shape.boundary"
          @change="rename('boundary', $event)"
        />
        <template v-if="shape.boundary">
          <label class="field condition">
            Condition
            <select v-model="condition">
              <option value="">the default</option>
              <option v-for="([name], kind) in CONDITIONS" :key="kind" :value="kind">
                {{ name }}
              </option>
            </select>
          </label>
          <TypedField
            v-for="(path, label) in CONDITIONS[condition]?.[2]"
            :key="label"
            :label="label"
            :value="at('boundary', shape.boundary, condition, ...path)"
            @change="set(['boundary', shape.boundary, condition, ...path], $event ?? 0)"
          />
        </template>
        <TypedField
          v-for="(label, end) in at(...shape.path, 'z') ? ['From z', 'To z'] : []"
          :key="label"
          :label="label"
          :value="at(...shape.path, 'z', end)"
          @change="set([...shape.path, 'z', end], $event ?? 0)"
        />
      </template>
      <div class="buttons">
        <template v-if="shape">
          <button
            type="button"
            class="action"
            :disabled="shape.path[1] === 0"
            @click="reorder(shape.path[1], -1)"
          >
            Lower
          </button>
          <button
            type="button"
            class="action"
            :disabled="shape.path[1] === count - 1"
            @click="reorder(shape.path[1], 1)"
          >
            Raise
          </button>
        </template>
        <button type="button" class="action" @click="board.remove">Delete</button>
      </div>
    </template>
  </div>
</template>

<style scoped>
.properties {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 8px;
  align-items: end;
  min-height: 68px;
  padding: 6px 8px;
  background: var(--vp-c-bg-alt);
  border-block: 1px solid var(--vp-c-divider);
}
.properties > p {
  align-self: center;
  padding: 0 4px;
}
.properties > .field {
  width: 78px;
}
.properties > .condition {
  width: 104px;
}
.properties > .hole {
  width: 28px;
}
.hole input {
  height: 34px;
  margin: 0 4px;
}
.buttons {
  display: flex;
  gap: 4px;
  margin-left: auto;
}
.buttons .action {
  padding: 0 8px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { session } from '../state/context.ts';
import type { Board, Tool } from './board.ts';

const { board } = defineProps<{ board: Board }>();
const emit = defineEmits<{ fit: []; zoom: [factor: number] }>();
const { tool, drawing } = board;
const { undo } = session();

const PLANE: Tool[] = ['select', 'rectangle', 'circle', 'polygon', 'line', 'probe'];
// A plan gives a line or a probe no height.
const tools = computed(() => (drawing.value?.isSolid ? PLANE.slice(0, 4) : PLANE));
</script>

<template>
  <div class="tools">
    <div role="group" aria-label="Tool">
      <button
        v-for="name in tools"
        :key="name"
        type="button"
        class="action"
        :disabled="!drawing"
        :aria-pressed="tool === name"
        @click="tool = name"
      >
        {{ name[0].toUpperCase() + name.slice(1) }}
      </button>
    </div>
    <div role="group" aria-label="Board">
      <button type="button" class="action" @click="undo?.()">Undo</button>
      <button type="button" class="action" aria-label="Shrink" @click="emit('zoom', 1 / 1.5)">
        −
      </button>
      <button type="button" class="action" aria-label="Enlarge" @click="emit('zoom', 1.5)">
        +
      </button>
      <button type="button" class="action" @click="emit('fit')">Fit</button>
    </div>
  </div>
</template>

<style scoped>
.tools,
.tools > div {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.tools {
  justify-content: space-between;
  padding: 6px 8px;
  border-bottom: 1px solid var(--vp-c-divider);
}
.tools .action {
  height: 30px;
  padding: 0 10px;
}
</style>

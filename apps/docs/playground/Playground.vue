<script setup lang="ts">
import { provide, shallowRef, watch } from 'vue';
import DrawingView from './drawing/DrawingView.vue';
import { BLANK } from './examples/index.ts';
import ParameterSliders from './parts/ParameterSliders.vue';
import ProblemEditor from './parts/ProblemEditor.vue';
import ProblemExport from './parts/ProblemExport.vue';
import ProblemSettings from './parts/ProblemSettings.vue';
import ProblemSource from './parts/ProblemSource.vue';
import RunStatus from './parts/RunStatus.vue';
import SolutionFigures from './parts/SolutionFigures.vue';
import SolutionView from './parts/SolutionView.vue';
import StudyView from './parts/StudyView.vue';
import './playground.css';
import { SESSION } from './state/context.ts';
import { useSession } from './state/session.ts';

const session = useSession();
provide(SESSION, session);

const TABS = ['Solution', 'Drawing', 'Convergence'] as const;
const tab = shallowRef<(typeof TABS)[number]>('Solution');
watch(session.opened, () => session.input.value.text === BLANK.text && (tab.value = 'Drawing'));
const isDragging = shallowRef(false);

/** Takes a drag of files away from the browser and the editor, and leaves them a drag of text. */
function onDrag(event: DragEvent): void {
  const { type, dataTransfer } = event;
  if (!dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  isDragging.value = type === 'dragover';
  if (type === 'drop') void session.open([...dataTransfer.files]);
}
</script>

<template>
  <div
    class="playground"
    :class="{ dragging: isDragging }"
    @dragover.capture="onDrag"
    @dragleave.capture="onDrag"
    @drop.capture="onDrag"
  >
    <ProblemSource />
    <section class="problem" aria-label="Problem">
      <ProblemSettings />
      <ParameterSliders />
      <ProblemEditor />
      <ProblemExport />
    </section>
    <section class="output" aria-label="Output">
      <header>
        <div class="tabs">
          <button
            v-for="name in TABS"
            :key="name"
            type="button"
            :aria-pressed="tab === name"
            @click="tab = name"
          >
            {{ name }}
          </button>
        </div>
        <RunStatus />
      </header>
      <div :class="{ split: tab === 'Drawing' }">
        <DrawingView v-if="tab === 'Drawing'" />
        <div v-show="tab !== 'Convergence'"><SolutionView /></div>
      </div>
      <div v-show="tab === 'Convergence'"><StudyView /></div>
    </section>
    <SolutionFigures class="figures" />
  </div>
</template>

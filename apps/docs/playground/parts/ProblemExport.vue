<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { session } from '../state/context.ts';
import { download } from '../state/files.ts';
import { hashOf } from '../state/link.ts';

const { input, problem, solved, isCurrent, assistant, png } = session();
const notice = shallowRef('');
const link = shallowRef('');
watch(input, () => (notice.value = link.value = ''));

const tell = (text: string) => ([notice.value, link.value] = [text, '']);
const tellFailure = ({ message }: { message: string }) => tell(message);

function saveProblem(): void {
  const name = /^\s*\{/.test(input.value.text) ? 'problem.json' : 'problem.toml';
  download(name, input.value.text);
  tell(`${problem.value?.mesh ? 'Put the mesh beside it, and run' : 'Run'}: seqls solve ${name}`);
}

async function saveMesh(): Promise<void> {
  const outcome = await assistant.call(async (tasks) => tasks.meshFiles(input.value));
  if ('value' in outcome) outcome.value.forEach((bytes, name) => download(name, bytes));
  else tellFailure(outcome.mistakes[0]);
}

async function saveSolution(): Promise<void> {
  const { fields } = solved.value?.scene ?? {};
  if (fields) download('solution.vtu', await assistant.call((tasks) => tasks.vtu(fields)));
}

async function savePicture(): Promise<void> {
  if (png.value) download('picture.png', await png.value());
}

async function share(): Promise<void> {
  const { text, files } = input.value;
  const mesh = problem.value?.mesh ?? '';
  const caveat = files.has(mesh) ? ` It holds the text only, so send ${mesh} with it.` : '';
  link.value = new URL(hashOf(text), location.href).href;
  try {
    await navigator.clipboard.writeText(link.value);
    notice.value = `The link is copied.${caveat}`;
  } catch {
    notice.value = `Copy this link.${caveat}`;
  }
}
</script>

<template>
  <div class="export">
    <div class="field" role="group" aria-label="Download">
      Download
      <div class="buttons">
        <button type="button" class="action" @click="saveProblem">Problem file</button>
        <button
          type="button"
          class="action"
          :disabled="!problem"
          @click="saveMesh().catch(tellFailure)"
        >
          Mesh file
        </button>
        <button
          type="button"
          class="action"
          :disabled="!isCurrent"
          @click="saveSolution().catch(tellFailure)"
        >
          VTU
        </button>
        <button
          type="button"
          class="action"
          :disabled="!isCurrent"
          @click="savePicture().catch(tellFailure)"
        >
          PNG
        </button>
      </div>
    </div>
    <button type="button" class="action" @click="share">Share link</button>
  </div>
  <p class="notice hint" aria-live="polite">{{ notice }}</p>
  <input v-if="link" class="link" readonly aria-label="Link" :value="link" />
</template>

<style scoped>
.export {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: end;
  justify-content: space-between;
  margin-top: 12px;
}
.buttons {
  display: flex;
  gap: 4px;
}
.export .action {
  padding: 0 9px;
}
.notice:not(:empty) {
  margin: 8px 0 4px;
}
.link {
  width: 100%;
  padding: 4px 8px;
  font: 12px var(--vp-font-family-mono);
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
}
</style>

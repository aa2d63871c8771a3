<script setup lang="ts">
import { inPageTerms } from '../engine/advice.ts';
import { session } from '../state/context.ts';
import { figuresOf } from './figures.ts';
import LinePlots from './LinePlots.vue';

const { solved, isCurrent } = session();
</script>

<template>
  <section v-if="solved" aria-label="Results" :class="{ stale: !isCurrent }">
    <p v-for="warning in solved.report.warnings" :key="warning" class="warning">
      {{ inPageTerms(warning) }}
    </p>
    <div class="lists">
      <table v-for="[title, rows] in figuresOf(solved.report, solved.scene.labels)" :key="title">
        <caption>
          {{
            title
          }}
        </caption>
        <tbody>
          <tr v-for="([label, value], i) in rows" :key="i">
            <th scope="row">{{ label }}</th>
            <td>{{ value }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <LinePlots />
    <details>
      <summary class="hint">The whole report, as “seqls solve --json” prints it</summary>
      <pre tabindex="0">{{ JSON.stringify(solved.report, null, 2) }}</pre>
    </details>
  </section>
</template>

<style scoped>
.warning {
  margin-bottom: 10px;
  padding: 6px 10px;
  font-size: 13px;
  background: var(--vp-c-warning-soft);
  border-radius: 6px;
}
.lists {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(210px, 1fr));
  gap: 12px 40px;
  align-items: start;
}
table {
  font-size: 13px;
  font-variant-numeric: tabular-nums;
  border-collapse: collapse;
}
caption {
  margin-bottom: 4px;
  padding-bottom: 4px;
  font-weight: 600;
  text-align: left;
  border-bottom: 1px solid var(--vp-c-divider);
}
th {
  padding-left: 0;
  font-weight: 400;
  color: var(--vp-c-text-2);
  text-align: left;
}
td {
  text-align: right;
  white-space: nowrap;
}
details {
  margin-top: 12px;
}
summary {
  cursor: pointer;
}
pre {
  max-height: 320px;
  padding: 8px 12px;
  overflow: auto;
  font-size: 12px;
  background: var(--vp-c-bg-alt);
  border-radius: 8px;
}
</style>

import type { SampledFields } from '@seqls/mesh';
import { shallowRef, watch } from 'vue';
import type { Session } from './session.ts';

/** The patch and the basis function of the cell that a user has picked. */
export function usePatch({ solved, assistant }: Session) {
  const cell = shallowRef<number>();
  const axis = shallowRef(0);
  const found = shallowRef<{ cells: Int32Array; fields: SampledFields; axis: number }>();
  const failure = shallowRef('');
  let isInspected = false;

  watch(solved, () => {
    isInspected = false;
    [cell.value, axis.value, found.value] = [undefined, 0, undefined];
  });

  watch([cell, axis], async ([picked, along], _, onCleanup) => {
    const solution = solved.value;
    failure.value = '';
    if (picked === undefined || solution?.report.fluxSpace !== 'patch') {
      found.value = undefined;
      return;
    }
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    try {
      const patch = await assistant.call(async (tasks) => {
        const mustInspect = !isInspected;
        isInspected = true;
        if (mustInspect) await tasks.inspect(solution.input.text, solution.mesh);
        return tasks.patch(picked, along);
      });
      if (isWanted) found.value = patch && { ...patch, axis: along };
    } catch (error) {
      isInspected = false;
      if (isWanted) failure.value = (error as Error).message;
    }
  });

  return { cell, axis, found, failure };
}

/** One component of a vector field, which can be drawn with its sign. */
export function componentOf(fields: SampledFields, axis: number): SampledFields {
  const [{ name, values, components }] = fields.pointData;
  const component = values.filter((_, i) => i % components === axis);
  return { ...fields, pointData: [{ name, components: 1, values: component }] };
}

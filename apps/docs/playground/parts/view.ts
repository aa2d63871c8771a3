import type { ViewOptions } from '@seqls/view/viewer';
import type { Solved } from '../engine/results.ts';

const OPTIONS = [
  ...(['field', 'contours', 'arrows', 'streamlines', 'meshLines', 'range', 'window'] as const),
  ...(['stretch', 'cut', 'azimuth', 'elevation'] as const),
];

function viewOf({ picture = {}, report }: Solved): ViewOptions {
  // Cells are drawn where they have patches, and are few enough to click on.
  const isPickable = report.fluxSpace === 'patch' && report.mesh.cells < 5000;
  const { field, meshLines = isPickable || undefined } = picture;
  return { ...picture, field: [field].flat()[0], meshLines };
}

/** The options that the text has changed. What a user chose in the viewer stays otherwise. */
export function viewChanges(next: Solved, last?: Solved): ViewOptions {
  const [view, before] = [viewOf(next), last && viewOf(last)];
  const changed = OPTIONS.filter(
    (key) => !before || JSON.stringify(view[key]) !== JSON.stringify(before[key]),
  );
  return Object.fromEntries(changed.map((key) => [key, view[key]]));
}

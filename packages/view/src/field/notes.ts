import { directionName, type Labels } from '../labels.ts';
import { formatNumber } from '../scales/numbers.ts';
import { AXES } from './body.ts';
import type { Staged } from './stage.ts';

const counted = (count: number) => `${count.toLocaleString('en')} cell${count === 1 ? '' : 's'}`;

/** Whatever a reader could otherwise get wrong. */
export function notesOn(staged: Staged, labels?: Labels): string[] {
  const { body, quantity, key, plane, stretch, flow, patch } = staged;
  const notes = [];
  if (patch) notes.push(`${counted(patch.reduce((sum, flag) => sum + flag, 0))} outlined`);
  else if (!quantity && !key) notes.push(counted(body.materials.length));
  if (plane) notes.push(plane.label);
  if (body.mesh.dim === 3 && labels?.length) notes.push(`lengths in ${labels.length}`);
  if (flow) {
    const marks = (['arrows', 'streamlines'] as const).filter((mark) => flow[mark]).join(' and ');
    const name = directionName(flow.vectors.name, labels);
    notes.push(`${marks}: ${name}${plane ? ' along the cut' : ''}`);
  }
  stretch.forEach((factor, k) => {
    if (factor > 1) notes.push(`${AXES[k]} stretched ×${factor}`);
  });
  if (quantity && quantity.scale.extremes[1] > quantity.scale.range[1]) {
    notes.push(`peak ${formatNumber(quantity.scale.extremes[1], 3)}, beyond the scale`);
  }
  if (quantity?.kind === 'scalar' && quantity.scale.extremes[0] < quantity.scale.range[0]) {
    notes.push(`least ${formatNumber(quantity.scale.extremes[0], 3)}, beyond the scale`);
  }
  return notes;
}

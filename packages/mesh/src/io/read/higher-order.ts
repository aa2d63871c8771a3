import { counted } from '../../build/faults.ts';
import type { HigherOrder, NodeLayout } from '../../mesh.ts';
import type { Elements, NodeBlock } from './draft.ts';
import type { Shape } from './shapes.ts';

/** The nodes of the higher-order cells. `points` has `dim` coordinates for each node of the file. */
export function higherOrderOf(
  cells: Elements,
  points: Float64Array,
  dim: number,
  notes: string[],
): HigherOrder | undefined {
  if (cells.higherOrder === 0) return undefined;
  const blocks = [...cells.nodeBlocks].flatMap(([shape, block]) => {
    const layout = bestLayout(shape, block, points, dim);
    if (!layout) return [];
    return [
      { ...block, layout, stride: shape.nodes, size: layout.weights.length / shape.corners.length },
    ];
  });
  const unknown = blocks.reduce((rest, { elements }) => rest - elements.length, cells.higherOrder);
  if (unknown > 0) {
    notes.push(
      `Read only the corners of ${counted(unknown, 'cell')} of no Lagrange or serendipity type.`,
    );
  }
  if (blocks.length === 0) return undefined;

  const cellLayouts = new Int32Array(cells.count).fill(-1);
  blocks.forEach(({ elements }, i) => elements.view().forEach((cell) => (cellLayouts[cell] = i)));
  const offsets = new Int32Array(cells.count + 1);
  cellLayouts.forEach(
    (i, cell) => (offsets[cell + 1] = offsets[cell] + (i < 0 ? 0 : blocks[i].size)),
  );
  const indices = new Int32Array(offsets[cells.count]);
  for (const { elements, nodes, stride, size } of blocks) {
    elements.view().forEach((cell, i) => {
      for (let k = 0; k < size; k++) indices[offsets[cell] + k] = nodes.data[stride * i + k];
    });
  }
  const layouts = blocks.map(({ layout }) => layout);
  return { points, cellNodes: { offsets, indices }, cellLayouts, layouts };
}

/** The layout that puts the nodes nearest to where they would be on straight cells. */
function bestLayout(shape: Shape, { nodes }: NodeBlock, points: Float64Array, dim: number) {
  const layouts = shape.layouts?.() ?? [];
  if (layouts.length < 2) return layouts.at(0);
  const size = shape.corners.length;
  const misfit = ({ weights }: NodeLayout) => {
    let sum = 0;
    for (let at = 0; at < nodes.length; at += shape.nodes) {
      for (let node = size; node < weights.length / size; node++) {
        for (let i = 0; i < dim; i++) {
          let offset = points[dim * nodes.data[at + node] + i];
          for (let k = 0; k < size; k++) {
            offset -= weights[size * node + k] * points[dim * nodes.data[at + k] + i];
          }
          sum += offset * offset;
        }
      }
    }
    return sum / weights.length;
  };
  const misfits = layouts.map(misfit);
  return layouts[Math.max(misfits.indexOf(Math.min(...misfits)), 0)];
}

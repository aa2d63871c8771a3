import type { Point } from '../drawing/shapes.ts';
import { type Pose, project } from '../field/camera.ts';
import type { Layout } from '../field/layout.ts';
import type { Picture } from '../field/picture.ts';
import { clamp } from '../scales/numbers.ts';
import type { Scene } from '../scene.ts';

const DEGREES_PER_PIXEL = 0.45;
/** The share of the frame that cells fill once they are zoomed to. */
const FILL = 0.7;

export function panned(pose: Pose, [dx, dy]: Point, { scale }: Layout): Pose {
  return { ...pose, pan: [pose.pan[0] + dx / scale, pose.pan[1] + dy / scale] };
}

/** The body follows the pointer, so the viewer moves the other way. */
export function turned(pose: Pose, [dx, dy]: Point): Pose {
  const [azimuth, elevation] = pose.turn;
  const raised = clamp(elevation + dy * DEGREES_PER_PIXEL, -135, 70);
  return { ...pose, turn: [azimuth - dx * DEGREES_PER_PIXEL, raised] };
}

/** Whatever is drawn at `about` stays there. */
export function zoomed(pose: Pose, factor: number, about: Point, { scale, origin }: Layout): Pose {
  const zoom = clamp(pose.zoom * factor, 0.4, 1e8);
  const [x, y] = pose.pan.map((pan, k) => {
    const fixed = (about[k] - origin[k]) / scale;
    return fixed + ((pan - fixed) * zoom) / pose.zoom;
  });
  return { ...pose, zoom, pan: [x, y] };
}

/** Brings some cells to the middle of the picture, and makes them fill most of it. */
export function framing(
  pose: Pose,
  cells: ReadonlySet<number>,
  { dim, vertices, faceCells, faceVertices: { offsets, indices } }: Scene['mesh'],
  { raster, layout }: Picture,
): Pose {
  const body = { dim, points: vertices };
  const at = new Float64Array(3);
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  faceCells.forEach((cell, side) => {
    if (!cells.has(cell)) return;
    for (let i = offsets[side >> 1]; i < offsets[(side >> 1) + 1]; i++) {
      project(raster.camera, body, indices[i], at, 0);
      [left, right] = [Math.min(left, at[0]), Math.max(right, at[0])];
      [top, bottom] = [Math.min(top, at[1]), Math.max(bottom, at[1])];
    }
  });
  if (left > right) return pose;
  const { origin, frame } = layout;
  const shift = [origin[0] - (left + right) / 2, origin[1] - (top + bottom) / 2] as const;
  const factor = FILL * Math.min(frame.width / (right - left), frame.height / (bottom - top));
  return zoomed(panned(pose, shift, layout), factor, origin, layout);
}

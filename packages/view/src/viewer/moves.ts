import type { Point } from '../drawing/shapes.ts';
import type { Pose } from '../field/camera.ts';
import type { Layout } from '../field/layout.ts';
import { clamp } from '../scales/numbers.ts';

const DEGREES_PER_PIXEL = 0.45;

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

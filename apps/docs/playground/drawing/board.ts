import { computed, shallowRef, watch } from 'vue';
import type { Session } from '../state/session.ts';
import { withValue } from '../text/edit.ts';
import { isWhole, withCorner, withFigure, withoutFigure } from './changes.ts';
import { drawingOf, type Figure, landmarksOf, type Point } from './figures.ts';
import { type Grip, sum, wholeOf, withMoved } from './moves.ts';
import { magnetsOf, snapped, snappedMove } from './snap.ts';
import type { Viewport } from './viewport.ts';

export type Board = ReturnType<typeof useBoard>;
export type Tool = 'select' | Figure['kind'];

/** What a pressed pointer does as it moves over the plane, and when it is let go. */
export interface Gesture {
  move(to: Point): void;
  end(): void;
}

/** How near a figure pulls a point into line with it, in pixels. */
const REACH = 6;

/** The drawing of the session's text, and all that a user can do to it. */
export function useBoard(session: Session, viewport: Viewport) {
  const { input, document, adjustments, load, adjust, commit } = session;
  const drawing = computed(() => document.value && drawingOf(document.value));
  const figures = computed(() => drawing.value?.figures ?? []);
  const tool = shallowRef<Tool>('select');
  const chosen = shallowRef<Figure['path']>();
  const selected = computed(() =>
    figures.value.find(({ path }) => `${path}` === `${chosen.value}`),
  );
  /** The points of the figure that is being drawn. The last follows the pointer. */
  const sketch = shallowRef<readonly Point[]>([]);
  watch(tool, () => (sketch.value = []));

  const magnets = (but?: Figure) => {
    const others = figures.value.filter((figure) => figure !== but);
    return magnetsOf(others, viewport.step.value, REACH / viewport.scale.value);
  };
  const snap = (point: Point) => snapped(magnets(), point);

  function finish(points: readonly Point[]): void {
    const kind = tool.value;
    sketch.value = [];
    if (kind === 'select' || !drawing.value || !isWhole(kind, points)) return;
    const { text, path } = withFigure(input.value.text, drawing.value, kind, points);
    [tool.value, chosen.value] = ['select', path];
    load(text);
  }

  function hover(at: Point): void {
    if (sketch.value.length > 0) sketch.value = [...sketch.value.slice(0, -1), snap(at)];
  }

  /** A polygon takes a corner with each click, until one falls on its first or its last corner. */
  function draw(at: Point): Gesture | undefined {
    const [point, placed] = [snap(at), sketch.value.slice(0, -1)];
    if (tool.value === 'probe') return void finish([point]);
    if (tool.value !== 'polygon') {
      sketch.value = [point, point];
      return { move: hover, end: () => finish(sketch.value) };
    }
    const isOn = (corner?: Point) =>
      corner &&
      Math.hypot(corner[0] - at[0], corner[1] - at[1]) * viewport.scale.value < 1.5 * REACH;
    if (!isOn(placed[0]) && !isOn(placed.at(-1))) sketch.value = [...placed, point, point];
    else if (placed.length >= 3) finish(placed);
  }

  /** Drags a figure by a grip, or with none as a whole. Each move starts from the first text. */
  function drag(figure: Figure, from: Point, grip?: Grip): Gesture {
    const [{ text }, pulls] = [input.value, magnets(figure)];
    chosen.value = figure.path;
    function move(to: Point): void {
      const by = [to[0] - from[0], to[1] - from[1]] as const;
      if (!grip)
        return adjust(
          withMoved(text, wholeOf(figure), snappedMove(pulls, landmarksOf(figure), by)),
        );
      const [x, y] = snapped(pulls, [grip.at[0] + by[0], grip.at[1] + by[1]]);
      const isInsideOut = figure.radius && x <= figure.corners[0][0].value;
      if (!isInsideOut)
        adjust(withMoved(text, grip.follows, [sum(x, -grip.at[0]), sum(y, -grip.at[1])]));
    }
    return { move, end: () => adjustments.value > 0 && commit() };
  }

  /** Moves the selected figure by steps of the grid. */
  function nudge([x, y]: Point): void {
    const step = viewport.step.value;
    if (selected.value)
      load(withMoved(input.value.text, wholeOf(selected.value), [x * step, y * step]));
  }

  function remove(): void {
    if (selected.value) load(withoutFigure(input.value.text, selected.value));
    chosen.value = undefined;
  }

  function addCorner(figure: Figure, after: number, at: Point): void {
    load(withCorner(input.value.text, figure, after, at));
  }

  function removeCorner({ kind, path, corners }: Figure, corner: number): void {
    if (kind !== 'polygon' || corners.length <= 3) return;
    load(withValue(input.value.text, [...path, 'polygon', corner], undefined));
  }

  const close = () => finish(sketch.value.slice(0, -1));
  const actions = { snap, hover, draw, close, drag, nudge, remove, addCorner, removeCorner };
  return { drawing, figures, tool, chosen, selected, sketch, ...actions };
}

import { paint } from '../drawing/canvas.ts';
import { DEFAULT_PIXEL_RATIO } from '../drawing/format.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { themeNamed } from '../drawing/theme.ts';
import type { Elements } from './elements.ts';

/** How long after the last move the full picture replaces a draft, in milliseconds. */
const SETTLE = 140;
/** A picture that takes longer than this is drafted while it moves. */
const SMOOTH = 30;

/** Calls `draw` at most once a frame, with `draft` set while a slow picture is on the move. */
export function createScheduler(draw: (draft: boolean) => void) {
  let [frame, timer, cost] = [0, 0, 0];
  function request(moving = false): void {
    cancel();
    frame = requestAnimationFrame(() => {
      const [draft, start] = [moving && cost > SMOOTH, performance.now()];
      draw(draft);
      if (draft) timer = window.setTimeout(request, SETTLE);
      else cost = performance.now() - start;
    });
  }
  function cancel(): void {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  }
  return { request, cancel };
}

/** Dark where the page's text is light, which serves both a system setting and a site's switch. */
export function themeAround(host: Element): 'light' | 'dark' {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!context) return 'light';
  context.fillStyle = getComputedStyle(host).color;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data[1] > 140 ? 'dark' : 'light';
}

/** Calls back when the size or the theme may have changed, until the signal aborts. */
export function watchSurroundings(stage: Element, changed: () => void, signal: AbortSignal): void {
  const [sizes, classes] = [new ResizeObserver(changed), new MutationObserver(changed)];
  sizes.observe(stage);
  for (const root of [document.documentElement, document.body]) {
    classes.observe(root, { attributeFilter: ['class', 'data-theme'] });
  }
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', changed, { signal });
  signal.addEventListener('abort', () => [sizes, classes].forEach((each) => each.disconnect()));
}

export function applyTheme({ root }: Elements, name: 'light' | 'dark'): void {
  root.style.colorScheme = name;
  for (const [role, colour] of Object.entries(themeNamed(name))) {
    if (typeof colour === 'string') root.style.setProperty(`--${role}`, colour);
  }
}

/** Replaces what the canvas shows, at the screen's own resolution. */
export function display(canvas: HTMLCanvasElement, { width, height, shapes }: Drawing): void {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  // Asking for a canvas in ordinary memory avoids an emulated GPU, which is far slower.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return;
  context.scale(canvas.width / width, canvas.height / height);
  paint(context, shapes);
}

/** A drawing as a PNG file, lettered in the page's font. */
export function snapshot({ width, height, background, shapes }: Drawing): Promise<Blob> {
  const canvas = new OffscreenCanvas(DEFAULT_PIXEL_RATIO * width, DEFAULT_PIXEL_RATIO * height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) {
    context.scale(DEFAULT_PIXEL_RATIO, DEFAULT_PIXEL_RATIO);
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
    paint(context, shapes);
  }
  return canvas.convertToBlob();
}

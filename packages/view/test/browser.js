import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find(existsSync);

export const lacksChromium = !executablePath && !process.env.CI;
if (lacksChromium) console.warn('Skipping the viewer tests: there is no chromium on PATH.');

export function launch() {
  if (!executablePath) throw new Error('CI needs chromium on PATH for the viewer tests.');
  const off = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'];
  const args = ['--no-first-run', ...off.map((feature) => `--disable-${feature}`)];
  return chromium.launch({ executablePath, args });
}

/** Waits until the changes made so far have been drawn. */
export const drawn = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

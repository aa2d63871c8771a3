// What a user does in the playground, and reads from it.
import { readFile } from 'node:fs/promises';

export const linkTo = (problem) => `playground.html#${new URLSearchParams({ problem })}`;

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const list = (page, name) => page.getByRole('combobox', { name });
export const editor = (page) => page.getByRole('textbox', { name: 'Problem file' });
export const mistakes = (page) =>
  page.getByRole('list', { name: 'Mistakes' }).getByRole('listitem');

export async function textOf(page) {
  await editor(page).waitFor();
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

/** The report of the text on show, once it is solved. */
export async function reportOf(page) {
  await page.getByText(/^(Solved on|Not solved)/).waitFor();
  const found = await mistakes(page).allInnerTexts();
  if (found.length > 0) throw new Error(found.join('\n'));
  return JSON.parse(await page.locator('.figures:not(.stale) pre').textContent());
}

export async function save(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Drops files, given by name and content, on the editor. */
export async function drop(page, files) {
  const entries = Object.entries(files).map(([name, data]) => [name, [...Buffer.from(data)]]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of entries)
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, entries);
  const before = await page.locator('.figures pre').textContent();
  await editor(page).dispatchEvent('drop', { dataTransfer });
  await page.waitForFunction(
    (before) =>
      document.querySelector('.mistakes li') ||
      document.querySelector('.figures pre').textContent !== before,
    before,
  );
}

/** How many different colours the picture has. */
export const colourCount = (page) =>
  page.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

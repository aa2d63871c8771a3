import { existsSync, readFileSync } from 'node:fs';
import type { MarkdownRenderer } from 'vitepress';

/** Replaces a line `<!--@example: FOLDER-->` by the JavaScript example in that package's README. */
export function readmeExamples(markdown: MarkdownRenderer, mayLack: boolean): void {
  markdown.core.ruler.before('block', 'readme-examples', (state) => {
    state.src = state.src.replace(/^<!--@example: ([\w-]+)-->$/gm, (_, folder: string) => {
      const example = exampleOf(folder);
      if (!example && !mayLack) throw new Error(`packages/${folder}/README.md has no js example.`);
      return example ?? '';
    });
  });
}

function exampleOf(folder: string): string | undefined {
  const readme = new URL(`../../../packages/${folder}/README.md`, import.meta.url);
  if (!existsSync(readme)) return undefined;
  return /^```js\r?\n[^]*?^```/m.exec(readFileSync(readme, 'utf8'))?.[0];
}

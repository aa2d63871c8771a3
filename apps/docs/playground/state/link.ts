import { EXAMPLES } from '../examples/index.ts';

// A link holds its problem after the #, which a browser sends to no server.

export function hashOf(text: string): string {
  const example = EXAMPLES.find((each) => each.text === text);
  return `#${new URLSearchParams(example ? { example: example.id } : { problem: text })}`;
}

export function textOf(hash: string): string | undefined {
  const query = new URLSearchParams(hash.slice(1));
  const example = EXAMPLES.find(({ id }) => id === query.get('example'));
  return query.get('problem')?.replace(/\r\n?/g, '\n') ?? example?.text;
}

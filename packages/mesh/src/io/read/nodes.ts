import type { Scanner } from './scanner.ts';

/** Refuses a reference to a node that the file lacks. */
export function missingNode(scanner: Scanner, label: number): never {
  // A number that the end of the file cuts short is usually the cause.
  if (scanner.position >= scanner.bytes.length) scanner.truncated('its last element is complete');
  scanner.fail(`an element uses node ${label}, which the file does not define.`);
}

/** Reads a reference to one of `count` nodes that are numbered from `first`, as an index. */
export function readNode(scanner: Scanner, first: number, count: number): number {
  const label = scanner.integer();
  return label >= first && label < first + count ? label - first : missingNode(scanner, label);
}

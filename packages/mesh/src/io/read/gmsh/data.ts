import { enforceLimit } from '../../limits.ts';
import { unlessDamaged } from '../arrays.ts';
import type { Scanner } from '../scanner.ts';
import { addSkfemSet, isSkfemSet } from '../skfem.ts';
import type { GmshFile } from './file.ts';

/**
 * Lists of strings, reals and integers, each after its length; then the values of each element. A
 * later section of the same name, for another partition or time step, adds to it or replaces it.
 */
export function readElementData(file: GmshFile): void {
  const { scanner, draft } = file;
  const start = scanner.position;
  const list = <T>(read: () => T) =>
    Array.from({ length: scanner.claim(scanner.integer(), 'tags', 2) }, read);
  const [name = 'data'] = list(() => (scanner.atEnd() ? '' : readName(scanner)));
  const read = unlessDamaged(name, draft.notes, () => {
    list(() => scanner.real());
    const [, components, count] = list(() => scanner.integer());
    if (!(components > 0)) scanner.fail(`a value cannot have ${components} components.`);
    file.startData();
    enforceLimit('cells', scanner.claim(count, 'values', 2 * components + 2));
    addValues(file, name, components, count);
    scanner.refuseNumber('it holds more than its header announces.');
    return true;
  });
  if (read) return;
  for (const { arrays } of draft.elements) arrays.delete(name);
  scanner.position = start;
  skipTo(scanner, '$EndElementData');
}

function addValues(file: GmshFile, name: string, components: number, count: number): void {
  const { scanner, numbers, draft } = file;
  const labels = new Int32Array(count);
  const values = new Float64Array(components * count);
  for (let i = 0, at = 0; i < count; i++) {
    labels[i] = numbers.integer();
    for (let k = 0; k < components; k++)
      values[at++] = scanner.binary ? numbers.real() : scanner.value();
  }
  if (isSkfemSet(name)) {
    const byLabel = new Map(Array.from(labels, (label, i) => [label, values[i]]));
    return addSkfemSet(draft, name, (label) => byLabel.get(label));
  }
  const find = (file.findElement ??= draft.elementFinder());
  labels.forEach((label, i) => {
    const found = find(label);
    found?.elements.arrays.open(name, components).set(found.index, values, i);
  });
}

export function skipTo(scanner: Scanner, end: string): void {
  const at = scanner.find(end);
  scanner.position = at >= 0 ? at : scanner.truncated(end);
}

export function readName(scanner: Scanner): string {
  const line = scanner.line();
  return (/^"(.*)"/.exec(line)?.[1] ?? line).trim();
}

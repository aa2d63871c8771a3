import type { NamedValues } from '@seqls/mesh';
import { type Expression, nodesOf, ZERO } from '../formula/expression.ts';
import { tokenize } from '../formula/tokens.ts';
import { listed, ProblemError, quoted } from '../mistakes.ts';
import type { Binder, Given } from './binder.ts';
import { cellTable } from './inputs.ts';

/**
 * By dimension and number of components, the component that holds each entry of the matrix, or −1
 * for 0. The symmetric orders are xx, yy, xy and VTK's xx, yy, zz, xy, yz, xz.
 */
const LAYOUTS: Record<number, Record<number, readonly number[]>> = {
  2: { 2: [0, -1, -1, 1], 3: [0, 2, 2, 1], 4: [0, 1, 2, 3], 6: [0, 3, 3, 1], 9: [0, 1, 3, 4] },
  3: {
    3: [0, -1, -1, -1, 1, -1, -1, -1, 2],
    6: [0, 3, 5, 3, 1, 4, 5, 4, 2],
    9: [0, 1, 2, 3, 4, 5, 6, 7, 8],
  },
};

/**
 * The entries of a conductivity that names a cell array of several components, or else undefined.
 * Any formula applies to each principal value of a diagonal tensor. A full one may only be scaled.
 */
export function readTensor(binder: Binder, formula: string, key: string): Given[] | undefined {
  const { arrays, mesh, names } = binder;
  const name = tokenize(formula).find(
    ({ text }) => binder.meansArray(text) && (arrays.get(text)?.components ?? 1) > 1,
  )?.text;
  if (name === undefined) return undefined;
  const array = arrays.get(name) as NamedValues;
  const layout = LAYOUTS[mesh.dim][array.components];
  if (!layout) {
    const counts = listed(Object.keys(LAYOUTS[mesh.dim]), 'or');
    const message = `the cell array ${name} has ${array.components} components, and a tensor in ${mesh.dim}D has ${counts}.`;
    throw new ProblemError([{ key, message }]);
  }
  if (mesh.dim === 2 && array.components === 3) warnOfThirdAxis(binder, array, name, key);

  return layout.map((component) => {
    if (component < 0) return { formula, key, label: '0', expression: ZERO };
    const entry = cellTable(array.values, array.components, component);
    const resolve = (other: string) => (other === name ? entry : names.resolve(other));
    const given = binder.parse(formula, key, { known: names.known, resolve });
    if (layout.includes(-1) || isMultiple(given.expression, entry)) return given;
    const message = `${quoted(formula)}: the tensor ${name} can only be multiplied or divided by a scalar. For more, write a matrix of ${name}_0, ${name}_1 and so on.`;
    throw new ProblemError([{ key, message }]);
  });
}

function isMultiple(expression: Expression, entry: Expression): boolean {
  const holds = (node: Expression) => nodesOf([node]).includes(entry);
  let node = expression;
  while (node.op === 'multiply' || node.op === 'divide') {
    const [a, b] = node.args;
    if (holds(b) && (holds(a) || node.op === 'divide')) return false;
    node = holds(a) ? a : b;
  }
  return node === entry;
}

/** Three positive components may as well be principal values, of which a 2D mesh needs two. */
function warnOfThirdAxis(binder: Binder, array: NamedValues, name: string, key: string): void {
  if (!array.values.every((value) => value > 0)) return;
  binder.warnings.push(
    `${key}: the three components of ${name} are read as xx, yy and xy. If they are xx, yy and zz, write [["${name}_0", 0], [0, "${name}_1"]].`,
  );
}

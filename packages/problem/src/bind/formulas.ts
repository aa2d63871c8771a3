import type { Datum } from '../enclosure/datum.ts';
import { type Expression, multiply, ONE } from '../formula/expression.ts';
import type { Partition, Term } from './field.ts';

/**
 * The datum whose parts have these terms. Any of them may apply in the cells or faces that are
 * `straddled`. A density, which is given for each unit of measure, has the body's `weight`.
 */
export function datumOf(
  role: Datum['role'],
  { of, parts, straddled = [] }: Partition,
  items: readonly (readonly Term[] | undefined)[],
  weight?: Expression,
): Datum {
  const formulas = items.map((terms) =>
    terms?.map(({ expression }) => multiply(weight ?? ONE, expression)),
  );
  const rivals = formulas.filter((own) => !!own);
  return {
    role,
    isDensity: !!weight,
    of,
    parts,
    formulas,
    keys: items.map((terms) => terms?.[0].key),
    rivals: new Map(Array.from(straddled, (member) => [member, rivals])),
  };
}

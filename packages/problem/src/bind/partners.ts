import { childKey, numberText, quoted } from '../mistakes.ts';
import type { Binder } from './binder.ts';
import type { Entry } from './entry.ts';
import { type Scope, select } from './selection.ts';

/** An entry for each periodic partner that has none. One that has an entry must say the same. */
export function partnersOf(binder: Binder, scope: Scope, given: readonly Entry[]): Entry[] {
  const added: Entry[] = [];
  for (const { name, key: parent, condition } of given) {
    if (condition.kind !== 'periodic') continue;
    const { partner, jump } = condition;
    const key = `${parent}.periodic.with`;
    const refuse = (message: string) => binder.mistakes.push({ key, message });
    const other = [...given, ...added].find((entry) => entry.name === partner);
    if (partner === name || partner === 'default') refuse('must name another boundary.');
    else if (!other) {
      const mirror = { kind: 'periodic', partner: name, jump: -jump } as const;
      added.push({
        ...select(binder, scope, partner, undefined, key),
        name: partner,
        condition: mirror,
      });
    } else if (other.condition.kind !== 'periodic')
      refuse(
        `${quoted(partner)} has a condition of its own. Remove ${childKey('boundary', partner)}.`,
      );
    else if (other.condition.partner !== name)
      refuse(`${quoted(partner)} is already periodic with ${quoted(other.condition.partner)}.`);
    else if (numberText(other.condition.jump) !== numberText(-jump) && name < partner)
      refuse(
        `the jump from the other side must be ${numberText(-jump)}, but ${other.key} has ${numberText(other.condition.jump)}.`,
      );
  }
  return added;
}

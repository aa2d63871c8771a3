// Boundary data may step at the very wall that it is given on, as `z > 0 ? 5 : 0` does on the side z = 0.
// Rounding, or what a map misses of a curve, would then choose a branch anew at each sample.
import { affineOf } from '../enclosure/affine.ts';
import { areSampled } from '../enclosure/datum.ts';
import { sitesOf } from '../enclosure/sites.ts';
import { standingOf } from '../enclosure/standing.ts';
import { survey } from '../enclosure/survey.ts';
import type { Branch } from '../enclosure/switches.ts';
import { hasBranches } from '../formula/branches.ts';
import type { Binder, Given } from './binder.ts';
import { type Conditions, facesOf } from './conditions.ts';
import type { Condition } from './entry.ts';

/** The entries' conditions, and then one for each branch that holds on faces which lie in a step. */
export interface Settled extends Conditions {
  readonly items: readonly Condition[];
}

/** Its `owners` are places among the `items`. */
export function settledOnLevels(binder: Binder, conditions: Conditions): Settled {
  const { entries } = conditions;
  const [items, owners] = [entries.map(({ condition }) => condition), conditions.owners.slice()];
  entries.forEach(({ condition }, entry) => {
    const terms = termsOf(condition);
    const formulas = Object.values(terms).map(({ expression }) => expression);
    if (!formulas.some(hasBranches) || areSampled(formulas)) return;
    const faces = facesOf(binder.mesh, conditions, entry);
    const places = new Map<Branch, number>();
    for (const [face, branch] of branchesOn(binder, faces, formulas)) {
      if (!places.has(branch)) {
        const settled = Object.entries(terms).map(
          ([name, term], k) => [name, { ...term, expression: branch.roots[k] }] as const,
        );
        places.set(branch, items.push({ ...condition, ...Object.fromEntries(settled) }) - 1);
      }
      owners[face] = places.get(branch) as number;
    }
  });
  return { ...conditions, items, owners };
}

/** Data that follows from `exact` is its limit from inside, whatever the level. */
function termsOf(condition: Condition): Record<string, Given> {
  if (condition.kind === 'contact') return { resistance: condition.resistance };
  if (!('value' in condition) || condition.fromExact) return {};
  const { value } = condition;
  return condition.kind === 'robin' ? { value, transfer: condition.transfer } : { value };
}

/** For the faces that lie in a level of the formulas, the branch that holds all over each. */
function branchesOn(
  binder: Binder,
  faces: Int32Array,
  formulas: Branch['roots'],
): Map<number, Branch> {
  const sites = sitesOf(binder.mesh, 'faces', faces, binder.trueCells().bending);
  const onLevels = new Set<number>();
  const findings = survey(formulas, sites, {
    standing(factor, simplex, kind) {
      const standing = standingOf(factor, simplex);
      if (standing.isOnLevel && kind !== 'abs') {
        onLevels.add(simplex.member);
        binder.stepsAtCurve ||= !affineOf(factor.height);
      }
      return standing;
    },
  });
  const [branches, mixed] = [new Map<number, Branch>(), new Set<number>()];
  findings.forEach(({ branch, misfit }, k) => {
    const face = sites.faces?.[sites.members[k]] ?? sites.members[k];
    const isOwn = onLevels.has(sites.members[k]) && !misfit;
    if (isOwn && (branches.get(face) ?? branch) === branch) branches.set(face, branch);
    else mixed.add(face);
  });
  return new Map([...branches].filter(([face]) => !mixed.has(face)));
}

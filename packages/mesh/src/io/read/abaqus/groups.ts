import { cached } from '../../../cached.ts';
import { InputError } from '../../../errors.ts';
import { ABAQUS_SIDES } from '../../abaqus-sides.ts';
import { quoted } from '../../text.ts';
import type { Draft } from '../draft.ts';
import { freeSides } from './free-sides.ts';
import type { Instance } from './instance.ts';
import { Resolver, type Visit } from './resolver.ts';
import type { SetKind } from './sets.ts';

const KINDS: SetKind[] = ['ELSET', 'SURFACE', 'NSET'];

/** Turns the sets and surfaces of all instances into groups. `top` holds the assembly's own. */
export function addGroups(draft: Draft, top: Instance, instances: readonly Instance[]): void {
  const resolver = new Resolver(instances);
  const faces = draft.elements[draft.dimension() - 1];
  for (const kind of KINDS) {
    const owned = [...instances, top].flatMap((owner) =>
      owner.sets.flatMap((sets) => sets.all(kind).map((set) => ({ owner, set }))),
    );
    const uses = new Map<string, number>();
    for (const { set } of owned) uses.set(set.name, (uses.get(set.name) ?? 0) + 1);
    for (const { owner, set } of owned) {
      if (set.internal) continue;
      const ambiguous = instances.length > 1 && owner !== top && uses.get(set.name) !== 1;
      const name = ambiguous ? `${owner.name}.${set.name}` : set.name;
      // An empty surface stays known, as in the other formats.
      if (kind === 'SURFACE' && set.of === 'ELSET') faces.groups.open(name);
      const into = kind === 'NSET' ? nodesInto : membersInto;
      resolver.visit(owner, set, into(draft, name));
    }
  }
  if (instances.length < 2) return;
  for (const instance of instances) {
    const entries = instance.part.blocks.map(({ labels }) => ({ labels: labels.view() }));
    const set = { name: instance.name, of: 'ELSET', internal: false, entries } as const;
    resolver.visit(instance, set, membersInto(draft, instance.name));
  }
}

function cornersOf(draft: Draft, member: number): Int32Array {
  const { offsets, indices } = draft.elements[member & 3].corners();
  return indices.subarray(offsets[member >> 2], offsets[(member >> 2) + 1]);
}

function nodesInto(draft: Draft, name: string): Visit {
  const { members } = draft.nodeSets.open(name);
  return (member, of) => {
    if (of === 'NSET') members.push(member);
    else cornersOf(draft, member).forEach((vertex) => members.push(vertex));
  };
}

const freeSidesOf = cached((draft: Draft) =>
  freeSides(draft, (corners) => ABAQUS_SIDES[draft.dimension()]?.[corners] ?? []),
);

function membersInto(draft: Draft, name: string): Visit {
  const meshDim = draft.dimension();
  return (member, of, side) => {
    if (of === 'NSET') return draft.nodeSets.open(name).members.push(member);
    const dim = member & 3;
    if (side === undefined || dim < meshDim) {
      return draft.elements[dim].tag(member >> 2, name);
    }
    // The two faces of a shell, SPOS and SNEG, are no sides of it.
    if (!/^([SE]\d+)?$/.test(side)) return;
    const corners = cornersOf(draft, member);
    const sides = ABAQUS_SIDES[dim]?.[corners.length] ?? [];
    const faces = draft.elements[dim - 1];
    for (const places of side
      ? [sides[Number(side.slice(1)) - 1]]
      : sides.filter((_, s) => freeSidesOf(draft)(member >> 2, s))) {
      if (!places) throw new InputError(`${quoted(name)} has a side ${side} that its cell lacks.`);
      const ring = places.map((place) => corners[place]);
      faces.tag(faces.addRing(ring, 0, ring.length, 0), name);
    }
  };
}

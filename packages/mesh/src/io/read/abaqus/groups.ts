import { InputError } from '../../../errors.ts';
import { ABAQUS_SIDES } from '../../abaqus-sides.ts';
import { enforceLimit } from '../../limits.ts';
import { quoted } from '../../text.ts';
import type { Draft } from '../draft.ts';
import type { Instance } from './instance.ts';
import type { Entry, NamedSet, SetKind } from './sets.ts';

const KINDS: SetKind[] = ['ELSET', 'SURFACE', 'NSET'];

/** Receives the members of a set: vertices, or elements as 4 · index + dimension. */
type Visit = (member: number, of: NamedSet['of'], side?: string) => void;

/** Turns the sets and surfaces of all instances into groups. `top` holds the assembly's own. */
export function addGroups(draft: Draft, top: Instance, instances: readonly Instance[]): void {
  const resolver = new Resolver(instances);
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
      if (kind === 'SURFACE' && set.of === 'ELSET')
        draft.elements[draft.dimension() - 1].groups.open(name);
      resolver.visit(
        owner,
        set,
        kind === 'NSET' ? nodesInto(draft, name) : membersInto(draft, name),
      );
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
    for (const places of side ? [sides[Number(side.slice(1)) - 1]] : sides) {
      if (!places)
        throw new InputError(
          `the surface ${quoted(name)} names a side ${side}, which its element lacks.`,
        );
      const ring = places.map((place) => corners[place]);
      faces.tag(faces.addRing(ring, 0, ring.length, 0), name);
    }
  };
}

/** Follows ranges, and references to other sets and instances. */
class Resolver {
  private readonly instances: Map<string, Instance>;
  private steps = 0;

  constructor(instances: readonly Instance[]) {
    this.instances = new Map(instances.map((instance) => [instance.name.toUpperCase(), instance]));
  }

  visit(owner: Instance, set: NamedSet, visit: Visit): void {
    const queue = [{ owner, set, side: undefined as string | undefined }];
    const seen = new Map<NamedSet, Set<string>>();
    for (const { owner, set, side: outer } of queue) {
      for (const given of set.entries) {
        const { instance, entry } = this.locate(owner, given, set);
        const side = given.side ?? outer;
        this.spend(8);
        if (!('reference' in entry)) {
          this.forEachMember(instance, entry, set.of, (member) => visit(member, set.of, side));
          continue;
        }
        const inner = instance.sets
          .map((sets) => sets.get(entry.kind, entry.reference))
          .find(Boolean);
        if (!inner) throw undefinedIn(set, entry.reference);
        const visits = seen.get(inner) ?? new Set();
        const key = `${instance.name} ${side}`;
        if (!visits.has(key)) queue.push({ owner: instance, set: inner, side });
        seen.set(inner, visits.add(key));
      }
    }
  }

  /** The instance that an entry belongs to, by its INSTANCE parameter or by a prefix. */
  private locate(
    owner: Instance,
    entry: Entry,
    set: NamedSet,
  ): { instance: Instance; entry: Entry } {
    if (entry.instance) {
      const instance = this.instances.get(entry.instance.toUpperCase());
      if (!instance) throw undefinedIn(set, entry.instance);
      return { instance, entry };
    }
    if (!('reference' in entry)) return { instance: this.meant(owner), entry };
    const dot = entry.reference.indexOf('.');
    const instance = dot > 0 && this.instances.get(entry.reference.slice(0, dot).toUpperCase());
    if (!instance) {
      const isOwn = owner.sets.some((sets) => sets.get(entry.kind, entry.reference));
      return { instance: isOwn ? owner : this.meant(owner), entry };
    }
    const rest = entry.reference.slice(dot + 1);
    return {
      instance,
      entry: /^\d+$/.test(rest)
        ? { labels: Int32Array.of(Number(rest)) }
        : { ...entry, reference: rest },
    };
  }

  /** Outside a single part, with no nodes there, numbers and names can only be that part's. */
  private meant(owner: Instance): Instance {
    const [only] = this.instances.values();
    return this.instances.size === 1 && owner.part.points.vertexCount === 0 ? only : owner;
  }

  /** Numbers that nothing bears are passed over, as Abaqus does in a range. */
  private forEachMember(
    instance: Instance,
    entry: Entry,
    of: NamedSet['of'],
    visit: (member: number) => void,
  ) {
    const take = (label: number) => {
      const member = of === 'NSET' ? instance.vertex(label) : instance.element(label);
      if (member >= 0) visit(member);
    };
    if ('labels' in entry) {
      this.spend(entry.labels.length);
      entry.labels.forEach(take);
    } else if ('step' in entry) {
      const last = Math.min(entry.last, instance.part.greatestLabel);
      this.spend(Math.max(0, last - entry.first) / entry.step);
      for (let label = entry.first; label <= last; label += entry.step) take(label);
    }
  }

  /** Ranges and references multiply what a file states, so they count before they are followed. */
  private spend(steps: number): void {
    enforceLimit('members', (this.steps += Math.ceil(steps)));
  }
}

function undefinedIn(set: NamedSet, name: string): InputError {
  return new InputError(`${quoted(set.name)} refers to ${quoted(name)}, which is not defined.`);
}

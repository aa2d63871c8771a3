import type { Mesh } from '@seqls/mesh';
import { Binder } from '../bind/binder.ts';
import { boundaryScope, regionScope, type Scope, select } from '../bind/selection.ts';
import type { BoundaryData, ProblemData, RegionData, Where } from '../data.ts';
import { entriesOf } from '../schema/rules.ts';
import { labelsOf } from './labels.ts';
import { Phrases } from './phrases.ts';

/** A region or a boundary, with the cells or the faces that it governs. */
export interface ProblemPart {
  readonly name: string;
  /** Its material or its condition, in a few words. */
  readonly data: string;
  readonly members: Int32Array;
  /** Marks a boundary through which nothing flows. */
  readonly sealed?: boolean;
}

/** What applies where. `@seqls/view` takes it as a scene's `setup`. */
export interface ProblemSetup {
  readonly regions: readonly ProblemPart[];
  readonly boundaries: readonly ProblemPart[];
}

/**
 * The regions and the boundaries of a problem that has been solved on a mesh: its entries, those
 * with `where` included, and the mesh's groups that fall to the default.
 */
export function setupOf(mesh: Mesh, problem: ProblemData): ProblemSetup {
  const binder = new Binder(mesh, problem.parameters);
  const phrases = new Phrases(binder, labelsOf(problem, mesh.dim));

  const { conductivity = 1, source, region = {}, exact } = problem;
  const rest: RegionData = { conductivity, source, ...region.default };
  const regions = partsOf(binder, regionScope(mesh), region, rest).map(({ entry, ...part }) => {
    // An entry with `where` may lie over another, whose data it then keeps.
    const own = entry.where === undefined ? { ...rest, ...entry } : entry;
    return { ...part, data: phrases.material(own) };
  });

  const { boundary = { default: { dirichlet: exact === undefined ? 0 : 'exact' } } } = problem;
  const parts = partsOf<BoundaryData>(
    binder,
    boundaryScope(mesh),
    boundary,
    boundary.default ?? {},
  );
  const boundaries = parts.map(({ entry, ...part }) => ({
    ...part,
    data: phrases.condition(entry),
    sealed: phrases.isSealed(entry),
  }));
  return { regions, boundaries };
}

/** Each cell or face goes to one part, by the ranks that the solver follows. Empty parts are dropped. */
function partsOf<Entry extends { readonly where?: Where }>(
  binder: Binder,
  scope: Scope,
  table: Readonly<Record<string, Entry>>,
  rest: Entry,
): { name: string; entry: Entry; members: Int32Array }[] {
  const entries = entriesOf(table)
    .filter(([name]) => name !== 'default')
    .map(([name, entry]) => ({ ...select(binder, scope, name, entry.where), name, entry }));
  const groups = scope.groups.map(({ name, members }) => ({ name, members, entry: rest, rank: 0 }));
  const name = entries.length + groups.length > 0 ? 'default' : 'all';
  const parts = [...entries, ...groups, { name, members: scope.members, entry: rest, rank: -1 }];

  const taken = new Uint8Array(scope.count);
  for (const part of parts.toSorted((a, b) => b.rank - a.rank)) {
    part.members = part.members.filter((member) => !taken[member]);
    for (const member of part.members) taken[member] = 1;
  }
  return parts
    .filter(({ members }) => members.length > 0)
    .map(({ name, entry, members }) => ({ name, entry, members }));
}

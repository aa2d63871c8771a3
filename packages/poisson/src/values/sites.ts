import type { Site } from '@seqls/bounds';
import { bendingOf } from '@seqls/curved';
import type { Elements } from '@seqls/elements';
import { locator, simplicialSubmesh } from '@seqls/mesh';
import type { Domain } from '../geometry/domain.ts';
import { find } from '../geometry/places.ts';

/** A true place, and where it lies among the simplices. */
export interface Spot extends Site {
  readonly at: readonly number[];
  /** If it stands for an extreme, how much more extreme u may be elsewhere, by an estimate. */
  readonly loss?: number;
}

/** What it takes to find a spot in another mesh. */
export type Mark = Pick<Spot, 'at' | 'fixedAt' | 'loss'>;

export const probeAt = (at: readonly number[] = []): Mark => ({ at, fixedAt: at });

/** A point on a contact belongs to the same side as its probe's values do. */
export function spotAt(
  { curved }: Domain,
  { mesh }: Elements,
  { at, fixedAt, loss }: Mark,
): Spot | undefined {
  const place = find({ mesh, curved: curved?.exact() }, [...at]);
  return place && { ...place, at, fixedAt, loss };
}

/** The place of a site on the walls themselves, which the solved map misses a little. */
export const spotOn = ({ curved }: Domain, { cell, point }: Site): Spot => ({
  cell,
  point,
  at: curved ? bendingOf(curved.exact()).place(cell, point) : point,
});

/** A point of the straight mesh of a pressure that may lie on the cells, and not on their simplices. */
export function onSimplices({ mesh, parent }: Elements, site: Site, pieces: unknown): Site {
  const isOwn = pieces === simplicialSubmesh(parent).mesh;
  return isOwn ? site : { ...site, cell: locator(mesh).locate(site.point) };
}

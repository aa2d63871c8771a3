import {
  across,
  bySite,
  type Expression,
  given,
  integral,
  jump,
  measure,
  minus,
  plus,
  type Scales,
  split,
  type Term,
  termsOn,
  times,
} from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import { resistancesOf } from './network.ts';

/** What the equation's data amounts to on the network of cells. */
export interface Links {
  readonly equation: Equation;
  /** For each face and side. Beyond a Robin face lies 1/∫transfer, and beyond a Dirichlet face 0. */
  readonly resistances: Float64Array;
  /** The Robin faces through which anything is transferred. */
  readonly robinFaces: Int32Array;
  /** The faces that are taken to touch a curved wall or interface at their vertices alone. */
  readonly chords: ReadonlySet<number>;
  /** ∫f on each cell. */
  readonly sources: Float64Array;
  /** ∫flux·n on each Neumann face. */
  readonly prescribed: Float64Array;
}

export async function linksOf(
  equation: Equation,
  scales: Scales,
  chords: ReadonlySet<number>,
  rule: number,
): Promise<Links> {
  const { mesh, source, neumann, robin } = equation;
  const { onCells, onBoundary } = termsOn(mesh);
  const [sources] = source.constant
    ? [mesh.cellMeasures.map((size) => size * (source.constant?.[0] ?? 0))]
    : await measure(onCells(rule, integral(given(source))));
  const [prescribed] = await measure(
    onBoundary(neumann.faces, rule, integral(given(neumann.flux))),
  );
  const [transfers] = await measure(onBoundary(robin.faces, rule, integral(given(robin.transfer))));
  const resistances = resistancesOf(mesh, scales);
  const robinFaces = robin.faces.filter((face) => transfers[face] > 0);
  for (const face of robinFaces) resistances[2 * face + 1] = 1 / transfers[face];
  return { equation, resistances, robinFaces, chords, sources, prescribed };
}

/**
 * The mean rise of a potential from each face's first cell to what lies beyond: the second cell,
 * the Dirichlet value at the face's vertices, which lie on the true wall, or the value
 * at which the Robin law gives the normal `flux`.
 */
export function riseTerms(
  { equation, resistances, robinFaces, chords }: Links,
  u: Expression,
  flux: Expression,
  rule: number,
): Term[] {
  const { mesh, dirichlet, robin } = equation;
  const { onInteriorFaces, onBoundary } = termsOn(mesh);
  const fallByArea = (face: number): number => -1 / mesh.faceMeasures[face];
  const unmet = minus(times(given(robin.transfer), minus(given(robin.ambient), u)), flux);
  const [straight, curved] = split(onInteriorFaces(rule, integral(jump(u), fallByArea)), chords);
  return [
    straight,
    { ...curved, rule: 'vertices' },
    onBoundary(dirichlet.faces, 'vertices', integral(minus(u, given(dirichlet.value)), fallByArea)),
    onBoundary(
      robinFaces,
      rule + 2,
      integral(unmet, (face) => resistances[2 * face + 1]),
    ),
  ];
}

/** ∫flux·n on each face but the Neumann ones. Each side counts by its share of the resistance. */
export function flowTerms(
  { equation, resistances, robinFaces }: Links,
  flux: Expression,
  rule: number,
): Term[] {
  const { mesh, dirichlet } = equation;
  const { onInteriorFaces, onBoundary } = termsOn(mesh);
  const share = (face: number): number =>
    resistances[2 * face] / (resistances[2 * face] + resistances[2 * face + 1]);
  const blend = plus(across(flux), times(bySite(share), jump(flux)));
  return [
    onInteriorFaces(rule, integral(blend)),
    onBoundary(dirichlet.faces, rule, integral(flux)),
    onBoundary(robinFaces, rule + 2, integral(flux)),
  ];
}

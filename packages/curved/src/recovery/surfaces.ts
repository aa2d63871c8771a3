import type { Mesh } from '@seqls/mesh';
import { withRival } from '../leeway/rival.ts';
import { type Curve, type Geometry, type Shapes, STRAIGHT } from '../walls/geometry.ts';
import { NO_SHEET, type Statement } from '../walls/stated.ts';
import { arcsOf, statedArcs } from './arcs.ts';
import { chainsOf } from './chains.ts';
import { findFreeforms } from './freeform.ts';
import { COARSE, GENTLE, STATED } from './pairing.ts';
import { findPrimitives, type Fit } from './primitives.ts';
import { curveOn, patchOn, planeOf } from './projection.ts';
import { type Joins, Skin } from './skin.ts';

type Labels = ReadonlyMap<number, number>;

/** The smooth surfaces through the vertices of a 3D mesh's walls, and the curves that bound them. */
export function recoverSurfaces(mesh: Mesh, walls: Labels, statement: Statement): Geometry {
  const { sheets, smooth } = statement;
  const skin = new Skin(mesh, walls, ([f, g], bend) => {
    if (!sheets.has(f) || !sheets.has(g)) return bend < GENTLE;
    return (
      sheets.get(f) === sheets.get(g) && bend < (sheets.get(f) === NO_SHEET ? STRAIGHT : STATED)
    );
  });
  const { fits, deviations, prisms } = surfacesOf(skin, walls, statement);
  const guessed = new Set([...deviations.keys()].filter((face) => !sheets.has(face)));
  const { stated, found } = ridgesOf(skin, walls, statement, fits);

  const curves = new Map<number, Curve>();
  const unsettled = new Set(guessed);
  const guesses: number[] = [];
  for (const [edge, fan] of skin.fans) {
    const isFitted = fan.some((face) => fits.has(face));
    // Between rough faces, a few edges may line up by chance.
    const isSound = isFitted || fan.some((face) => skin.flat.has(face));
    const arc = stated.get(edge) ?? (isSound ? found.get(edge) : undefined);
    if (!arc && !isFitted) continue;
    // An arc through the vertices of a ridge is more accurate than the quartics that end there.
    const fitted = fan.flatMap((face) => fits.get(face) ?? []);
    const surfaces = [
      ...fan
        .filter((face) => skin.flat.has(face) && !fits.has(face))
        .map((face) => planeOf(skin, face)),
      ...fitted.filter(({ exact }) => exact || !arc?.curve).map(({ surface }) => surface),
    ];
    const curve = curveOn(mesh, edge, surfaces, arc?.curve);
    if (curve) curves.set(edge, curve);
    const isGuess = isFitted ? fan.some((face) => guessed.has(face)) : !stated.has(edge);
    if (curve && isGuess) guesses.push(edge);
    for (const face of fan) {
      if (curve && isGuess) unsettled.add(face);
      if (arc && !isFitted && (curve || !arc.curve))
        deviations.set(face, Math.max(deviations.get(face) ?? 0, arc.deviation));
    }
  }
  const patches = new Map(
    [...fits].map(([face, { surface }]) => [face, patchOn({ mesh, curves }, face, surface)]),
  );
  if (smooth) return { mesh, curves, patches, deviations, unsettled: new Set() };
  const round = roundedOn(skin, prisms);
  for (const face of [...round.curves.keys()].flatMap((edge) => skin.fans.get(edge) ?? [])) {
    unsettled.add(face);
    if (!deviations.has(face)) deviations.set(face, 0);
  }
  return withRival({ mesh, curves, patches, deviations, unsettled }, guesses, round);
}

/** Some faces, drawn onto their surfaces. Their edges stay in the planes of the other faces there. */
function roundedOn(skin: Skin, fits: ReadonlyMap<number, Fit>): Shapes {
  const { mesh } = skin;
  const curves = new Map<number, Curve>();
  for (const [edge, fan] of skin.fans) {
    if (!fan.some((face) => fits.has(face))) continue;
    const curve = curveOn(mesh, edge, [
      ...fan.filter((face) => !fits.has(face)).map((face) => planeOf(skin, face)),
      ...fan.flatMap((face) => fits.get(face)?.surface ?? []),
    ]);
    if (curve) curves.set(edge, curve);
  }
  const patches = new Map(
    [...fits].map(([face, { surface }]) => [face, patchOn({ mesh, curves }, face, surface)]),
  );
  return { curves, patches };
}

/**
 * The surface of each face that has one, and how far any face may lie from its real wall. The `prisms`
 * are faces that lie on a surface too, but bend so much that they are left flat.
 */
function surfacesOf(skin: Skin, walls: Labels, { sheets, bent, smooth }: Statement) {
  const isBent = (face: number) => bent.has(sheets.get(face) ?? NO_SHEET);
  const open = new Set([...walls.keys()].filter((face) => !skin.flat.has(face)));
  const fits = new Map([
    ...findPrimitives(skin, open),
    ...findFreeforms(skin, open, (face) => smooth || isBent(face)),
  ]);

  // A cylinder may be made of several sheets, or of facets that bend too much to be told from a prism.
  const isLeft = (face: number) =>
    sheets.has(face) ? isBent(face) && !fits.get(face)?.exact : !fits.has(face);
  const joins: Joins = (faces, bend) => bend < (faces.every(isBent) ? STATED : COARSE);
  const wider = new Skin(skin.mesh, new Map([...walls].filter(([face]) => isLeft(face))), joins);
  const isNew = (face: number) => wider.hingesOf(face).length > skin.hingesOf(face).length;
  const unflat = (face: number) => !wider.flat.has(face);
  const coarse = findPrimitives(
    wider,
    wider.spread([...walls.keys()].filter(isNew).filter(unflat), unflat),
  );

  const deviations = new Map<number, number>();
  const prisms = new Map<number, Fit>();
  for (const [face, fit] of coarse) (smooth || isBent(face) ? fits : prisms).set(face, fit);
  for (const face of prisms.keys()) deviations.set(face, RISE_OVER_FACE * wider.rise(face));
  for (const face of open) {
    if (isBent(face)) deviations.set(face, RISE_OVER_FACE * skin.rise(face));
  }
  for (const [face, { deviation }] of fits) deviations.set(face, deviation);
  return { fits, deviations, prisms };
}

/** Over a sphere, the middle of a face rises by up to twice as much as its edges do. */
const RISE_OVER_FACE = 2;

/** The arcs of the edges at which a surface ends: on curves that are stated, and on others. */
function ridgesOf(skin: Skin, walls: Labels, statement: Statement, fits: ReadonlyMap<number, Fit>) {
  const { sheets, bent, corners, smooth } = statement;
  const surfaceOf = (face: number) =>
    fits.get(face)?.sheet ?? (skin.flat.has(face) ? skin.facets.get(face) : -1);
  const isRidge = ([edge, [first, second, ...others]]: [number, number[]]) =>
    others.length > 0 ||
    !skin.hingesOf(first).some((hinge) => hinge.edge === edge) ||
    surfaceOf(first) !== surfaceOf(second) ||
    walls.get(first) !== walls.get(second);

  const curves = new Map<string, number[]>();
  const unknown: number[] = [];
  for (const [edge, fan] of [...skin.fans].filter(isRidge)) {
    const around = [...new Set(fan.map((face) => sheets.get(face) ?? NaN))].sort();
    if (around.every((sheet) => sheet === NO_SHEET)) continue;
    // Sheets that are flat do not show whether the outline between them has corners.
    const isStated =
      !around.includes(NaN) &&
      (around.some((sheet) => bent.has(sheet)) ? around.length > 1 : corners !== undefined);
    if (!isStated) unknown.push(edge);
    else if (!curves.get(around.join())?.push(edge)) curves.set(around.join(), [edge]);
  }
  return {
    stated: statedArcs(skin.mesh, [...curves.values()], corners),
    found: arcsOf(
      skin.mesh,
      chainsOf(skin.mesh, unknown, { limit: smooth ? COARSE : GENTLE }),
      'smooth',
    ),
  };
}

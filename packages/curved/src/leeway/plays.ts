import type { Play, Stretch } from '@seqls/problem';
import { bendingOf } from '../bending.ts';
import type { CurvedMesh } from '../curved-mesh.ts';
import { listAt } from '../incidence.ts';
import { strainOf } from '../map/jacobian.ts';
import { cornersOf } from '../map/map.ts';
import { barycentricGradients, norm } from '../vectors.ts';
import { riseOf } from '../walls/lineage.ts';
import { componentsOf, gradientOf, type Miss, MOST_STRAIN, type Spread } from './misses.ts';
import { squeezeAlong, type Strain, strainByParts } from './strains.ts';

const STILL: Stretch = { rms: 0, swell: 0 };

const NONE: Play = {
  reach: 0,
  blur: 0,
  strain: 0,
  radial: 0,
  squeeze: 1,
  share: 0,
  ripple: 0,
  growth: 0,
  inside: STILL,
  sides: [STILL, STILL, STILL, STILL],
};

/** A parabola's mean height, for a unit of its greatest. */
const MEAN_RISE = 2 / 3;

/**
 * How far the real domain may lie from each simplex's image. With `eitherWay`, the other reading of
 * unsettled faces counts as a doubt.
 */
export function playsOf(
  curved: CurvedMesh,
  { isRevolved, eitherWay }: Record<'isRevolved' | 'eitherWay', boolean>,
): Map<number, Play> {
  const { mesh, submesh, map, lineage, losses } = curved;
  const { geometry, roots } = lineage;
  const plays = new Map<number, Play>();
  for (const [simplex, miss] of curved.misses())
    plays.set(simplex, playOf(curved, simplex, miss, isRevolved));

  const bent = new Set(curved.faces);
  const { faceCells, faceMeasures, cellMeasures } = map.mesh;
  submesh.faces.forEach((face, piece) => {
    const root = roots.get(face);
    if (root === undefined) return;
    // The deviation of an unsettled face that was left straight is the rise of its other reading.
    const isOpen = geometry.unsettled.has(root) && !!geometry.rival;
    const deviation = isOpen && !eitherWay && !bent.has(face) ? 0 : geometry.deviations.get(root);
    const rise = isOpen && eitherWay ? MEAN_RISE * riseOf(geometry, root) : 0;
    const [fitted, flattened] = [(deviation ?? 0) + rise, losses.get(face) ?? 0];
    if (fitted + flattened === 0) return;
    const [width, own] = [geometry.mesh.faceDiameters[root], mesh.faceDiameters[face]];
    for (const simplex of faceCells.subarray(2 * piece, 2 * piece + 2).filter((s) => s >= 0)) {
      const play = plays.get(simplex) ?? NONE;
      const perDepth = faceMeasures[piece] / cellMeasures[simplex];
      plays.set(simplex, {
        ...play,
        isFolding: play.isFolding || flattened > 0,
        reach: play.reach + fitted + flattened,
        blur: play.blur + fitted + flattened,
        share: play.share + (fitted + flattened) * perDepth,
        ripple:
          play.ripple + (Math.PI / 2) * (fitted ** 2 / width + flattened ** 2 / own) * perDepth,
        growth: play.growth + (mesh.dim - 1) * (fitted / width + flattened / own),
      });
    }
  });
  return plays;
}

/** The strain of each miss that has more than so much. Only a strongly bent simplex magnifies one that far. */
export function strainsAbove(curved: CurvedMesh, limit: number): Map<number, number> {
  const strains = new Map<number, number>();
  for (const simplex of curved.simplices) {
    const bent = strainOf(curved.map, simplex);
    const miss = bent > 1 / 2 && curved.misses().get(simplex);
    const { strain = 0 } = miss ? strainIn(curved, simplex, miss, bent, limit) : {};
    if (!(strain <= limit)) strains.set(simplex, strain);
  }
  return strains;
}

/** A miss in true coordinates. By the divergence theorem a measure changes by the flow of θ through its outline. */
function playOf(curved: CurvedMesh, simplex: number, miss: Miss, isRevolved: boolean): Play {
  const { mesh } = curved.map;
  const { dim } = mesh;
  const { warp, eased = 0 } = bendingOf(curved).bendOf(simplex) ?? {};
  const [inward] = isRevolved && warp ? warp().radii() : [1];
  const bent = strainOf(curved.map, simplex);
  const { strain, squeeze } = strainIn(curved, simplex, miss, bent);
  const radial = isRevolved ? miss.radial / Math.max(inward, 0) : 0;
  const [volume, slopes] = [
    mesh.cellMeasures[simplex],
    barycentricGradients(cornersOf(mesh, simplex)),
  ];
  if (eased > 0 || !(Math.max(strain, radial) < MOST_STRAIN)) {
    const share = miss.outline / volume;
    const faces = listAt(mesh.cellFaces, simplex);
    const surface = faces.reduce((sum, face) => sum + mesh.faceMeasures[face], 0);
    const growth = ((dim - 1) * miss.outline) / surface / mesh.faceDiameters[faces[0]];
    return {
      ...NONE,
      reach: miss.reach,
      blur: miss.reach,
      share,
      growth,
      ripple: share * growth,
      isFolding: true,
    };
  }
  const squeezeOn = (corner: number): number =>
    squeeze * miss.slope > SLIGHT
      ? Math.min(squeeze, squeezeAlong(curved.map, simplex, corner))
      : squeeze;
  const stretchOf = (
    { rms, outline }: Spread,
    measure: number,
    dimensions: number,
    most = squeeze,
  ): Stretch => ({
    rms: Math.min(strain, most * rms),
    swell: ((1 + bent) ** (dimensions - 1) * outline) / measure,
  });
  return {
    ...NONE,
    reach: miss.reach,
    blur: miss.blur,
    strain,
    radial,
    squeeze,
    inside: stretchOf(miss, volume, dim),
    sides: miss.sides.map((side, i) =>
      stretchOf(side, dim * volume * norm(slopes[i]), dim - 1, squeezeOn(i)),
    ),
  };
}

/** With a greater strain the terms of higher order count, so that closer bounds are worth their cost. */
const SLIGHT = 0.01;

/** No singular value of J is less than 1 − |∇d|, or than det J over the product of the others. */
function strainIn(
  curved: CurvedMesh,
  simplex: number,
  miss: Miss,
  bent: number,
  enough = SLIGHT / 4,
): Strain {
  const { mesh, degree, nets } = curved.map;
  const warp = bent > 1 / 2 ? bendingOf(curved).bendOf(simplex)?.warp() : undefined;
  const thinnest = warp?.measure.low ?? (1 - bent) ** mesh.dim;
  const rough = 1 / Math.max(1 - bent, thinnest / (1 + bent) ** (mesh.dim - 1));
  const net = nets.get(simplex);
  if (!net || rough * miss.slope <= Math.max(SLIGHT, enough))
    return { strain: rough * miss.slope, squeeze: rough };
  const corners = cornersOf(mesh, simplex);
  const [ofMap, ofMiss] = [componentsOf(net, mesh.dim, degree), miss.theta].map((own) =>
    gradientOf(own, corners),
  );
  const close = strainByParts(ofMap, ofMiss, { enough, thinnest });
  const squeeze = Math.min(rough, close.squeeze);
  return { strain: Math.min(squeeze * miss.slope, close.strain + squeeze * miss.rest), squeeze };
}

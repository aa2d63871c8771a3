import { pointsOf, pressurePolynomials } from '@seqls/elements';
import { cellTotal, faceTotal, greatest } from '@seqls/mesh/parts';
import {
  constantSeries,
  distanceFromPolynomials,
  magnitude,
  operations,
  type Series,
} from '@seqls/problem';
import { evaluator, type Rule, simplexRule } from '@seqls/spaces';
import type { Gap } from '../gap.ts';
import { meanShift } from '../leeway/means.ts';
import { once } from '../once.ts';
import { combined, seriesOn, valuesOn } from './fits.ts';
import { Loads } from './loads.ts';
import { pairOf, PRESSURE } from './pair.ts';
import { type Places, placer, valuesAt } from './places.ts';
import { meanError, normError, productOn, roughnessOf } from './quadrature.ts';
import { meanOf, wholeRule } from './rules.ts';
import { circumferenceOn, type MeshSimplex, meshSimplex } from './simplices.ts';
import type { Functional } from './value.ts';
import { times } from './vectors.ts';

const { multiply, subtract } = operations;

/** The body's measure for each unit of the straight one, in a simplex or on a face with this normal. */
function weightsAt(
  { flux: { elements } }: Gap,
  places: Places,
  normal?: readonly number[],
): number[] {
  const { density } = elements.equation;
  const densities = density && valuesAt(density, places);
  return places.images.map((_, q) => {
    const { volume = 1, inverse = [1] } = places.map?.[q] ?? {};
    return (
      (densities?.[q][0] ?? 1) * volume * (normal ? Math.hypot(...times(inverse, normal, true)) : 1)
    );
  });
}

/** The series of the same. */
function weightOn({ flux: { elements } }: Gap, site: MeshSimplex): Series {
  const { dim, faceCentroids } = elements.mesh;
  const { formulas, density } = elements.equation;
  const { cell, face } = site;
  const bend = formulas?.bending?.bendOf(cell);
  const warp =
    face === undefined
      ? bend?.warp()
      : bend?.warpAt([...faceCentroids.subarray(dim * face, dim * (face + 1))]);
  return multiply(warp?.measure ?? constantSeries(1), circumferenceOn(site, !!density));
}

/** The Dirichlet data on a face, or else v: its samples, its series and its rounding. */
function traceOn(gap: Gap, site: MeshSimplex, rule: Rule) {
  const given = pairOf(gap).dirichlet(site);
  if (given) {
    const values = given.sampled(rule.weights.length, site.batchOf(rule));
    return { site, values, series: given, rounding: 4 * Number.EPSILON * magnitude(given) };
  }
  const fit = combined(pairOf(gap).fitOn(site), [[1]], PRESSURE);
  const values = valuesOn(fit, rule.points);
  return { site, values, series: seriesOn(fit), rounding: 0 };
}

/**
 * The mean of u over some cells of the mesh as given. If `isIntegral`, it is their integral over the `measure`
 * that is given here, whatever the leeway makes of the real one.
 * @internal
 */
export function regionMean(
  gap: Gap,
  cells: Int32Array,
  isIntegral = false,
): Functional & { readonly measure: number } {
  const { elements } = gap.flux;
  const { mesh, parent, submesh, equation } = elements;
  const chosen = new Uint8Array(parent.cellCount);
  for (const cell of cells) chosen[cell] = 1;
  const simplices = submesh.cells.map((_, k) => k).filter((k) => chosen[submesh.cells[k]]);
  const place = placer(elements);
  const valueAt = evaluator(pressurePolynomials(gap.pressure));
  const jet = new Float64Array(1 + mesh.dim);
  // The weight is a polynomial, so a rule integrates its products with v and the flux's polynomials exactly.
  const sampled = Array.from(simplices, (cell) => {
    const degree = place.degreeIn(cell);
    const ofWeight = mesh.dim * (degree - 1) + (equation.density ? degree : 0);
    const exact = Math.max(gap.pressure.degree + ofWeight, ofWeight && 2 * elements.degree);
    const rule = simplexRule(mesh.dim, exact);
    const places = place.inCell(cell, pointsOf(rule));
    const values = weightsAt(gap, places);
    const integral = meanOf(
      rule,
      (q) => (valueAt(cell, places.straight[q], jet), jet[0] * values[q]),
    );
    if (ofWeight === 0) return { integral, mean: 1 };
    const weight = weightOn(gap, meshSimplex(place, mesh.dim, cell));
    const ofNorm = 2 * distanceFromPolynomials(weight, Math.floor(exact / 2));
    return { integral, mean: meanOf(rule, (q) => values[q]), shape: { ...rule, values, ofNorm } };
  });
  const total = (of: (own: (typeof sampled)[number]) => number): number =>
    cellTotal(
      mesh,
      Float64Array.from(simplices, (cell, k) => of(sampled[k]) * mesh.cellMeasures[cell]),
      simplices,
    );
  const measure = total(({ mean }) => mean);
  const known = total(({ integral }) => integral) / measure;

  const loads = new Loads(elements);
  simplices.forEach((cell, k) => {
    const { mean, shape } = sampled[k];
    if (!shape) return loads.addEvenly(cell, mesh.cellMeasures[cell] / measure);
    loads.addInCell(cell, {
      ...shape,
      values: Float64Array.from(shape.values, (w) => w / measure),
      mean: mean / measure,
      ...{ ofMean: 0, ofMoments: 0, ofNorm: shape.ofNorm / measure },
    });
  });
  const ofWalls = meanShift(gap, {
    of: 'cells',
    sites: simplices,
    known: isIntegral ? 0 : known,
    measure,
  });
  return { known, doubt: 0, ofWalls, loads, measure };
}

/**
 * The mean of u over some boundary faces of the mesh as given. On a Dirichlet face it is the data's.
 * The axis of a body of revolution has none, since it has no area and a load on it no finite energy.
 * @internal
 */
export function boundaryMean(gap: Gap, members: Int32Array): Functional | undefined {
  const { elements } = gap.flux;
  const { mesh, submesh, equation } = elements;
  const chosen = new Set(members);
  const faces = mesh.boundaryFaces.filter((face) => chosen.has(submesh.faces[face]));
  const place = placer(elements);
  const rule = wholeRule(mesh.dim - 1, elements.faceRuleDegree);
  const [patch] = rule.patches;
  const sampled = Array.from(faces, (face) => {
    const site = meshSimplex(place, mesh.dim - 1, mesh.faceCells[2 * face], face);
    const places = site.placesAt(pointsOf(rule));
    const normal = [...mesh.faceNormals.subarray(mesh.dim * face, mesh.dim * (face + 1))];
    return {
      weights: weightsAt(gap, places, normal),
      weight: weightOn(gap, site),
      ...traceOn(gap, site, rule),
    };
  });
  const total = (of: (own: (typeof sampled)[number]) => number): number =>
    faceTotal(mesh, faces, (face, k) => mesh.faceMeasures[face] * of(sampled[k]));
  const measure = total(({ weights }) => meanOf(rule, (q) => weights[q]));
  if (measure === 0) return undefined;
  const known =
    total(({ weights, values }) => meanOf(rule, (q) => weights[q] * values[q])) / measure;
  // The true measure may differ from the rule's by this share of itself.
  const amiss = total(({ weight }) => meanError(patch, roughnessOf(patch, weight)));
  const share = amiss / Math.max(0, measure - amiss);
  const errors = total(({ weight, series, rounding }) => {
    const departure = roughnessOf(patch, subtract(series, constantSeries(known)));
    return (
      meanError(patch, productOn(departure, roughnessOf(patch, weight))) + rounding * weight.high
    );
  });

  const loads = new Loads(elements);
  const given = new Set(equation.dirichlet.faces);
  sampled.forEach(({ weights, weight, site }, k) => {
    if (given.has(faces[k])) return;
    const [own, values] = [
      roughnessOf(patch, weight),
      Float64Array.from(weights, (w) => w / measure),
    ];
    const transfer = pairOf(gap).transfer(site);
    loads.addOnFace(faces[k], {
      ...rule,
      values,
      mean: meanOf(rule, (q) => values[q]),
      ofMean: (meanError(patch, own) + share * weight.high) / measure,
      ofNorm: (normError(patch, own) + share * weight.high) / measure,
      film: transfer && {
        ...transfer,
        values: transfer.sampled(values.length, site.batchOf(rule)),
      },
    });
  });
  return {
    known,
    doubt: ((1 + share) * errors) / measure,
    ofWalls: meanShift(gap, { of: 'faces', sites: faces, known, measure }),
    loads: faceTotal(mesh, faces, (face) => Number(!given.has(face))) > 0 ? loads : undefined,
  };
}

/**
 * The difference between the greatest and the least value of v at its nodes.
 * @internal
 */
export const rangeOf = once((gap: Gap): number => {
  const { elements, firstValues, differences } = gap.pressure;
  const each = differences.length / firstValues.length;
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < differences.length; i++) {
    const first = firstValues[Math.floor(i / each)];
    [low, high] = [
      Math.min(low, first, first + differences[i]),
      Math.max(high, first, first + differences[i]),
    ];
  }
  const [most, minusLeast] = greatest(elements.mesh, Float64Array.of(high, -low));
  return most + minusLeast;
});

import { pieceTotals } from '@seqls/assembly';
import { simplexRule } from '@seqls/spaces';
import type { Elements, Reaction } from '../elements.ts';
import { type Pressure, valuesAt } from '../fields/pressure.ts';
import { transform } from '../kernels.ts';
import { rowProducts, transposed } from '../reference/dense.ts';
import { lagrange } from '../reference/lagrange.ts';
import { orthonormalAt, pointsOf, weighted } from '../reference/polynomials.ts';
import { remembered } from '../reference/remembered.ts';
import { type ContinuousPressure, solveOnNodes } from '../skeleton/continuous.ts';
import type { Skeleton } from '../skeleton/skeleton.ts';
import type { SolveOptions } from '../skeleton/systems.ts';
import { type Data, inflowLoads, suppliesOf } from './data.ts';
import { faceMoments } from './traces.ts';

/**
 * With a reaction, the flux must balance f − cu, and so needs a pressure before it. Galerkin's v
 * serves: the flux then balances f − cv, the second step gives v back, and the bounds hold as they
 * are, with ∫c(u − v)² as part of the energy. This gives the data with that net source. It solves
 * for v unless that has been `found`.
 */
export async function withReaction(
  elements: Elements,
  data: Data,
  options: SolveOptions,
  found?: ContinuousPressure,
): Promise<Data> {
  const { reaction } = elements;
  if (!reaction) return data;
  const pressure = found ?? (await galerkinPressure(elements, reaction.degree, data, options));
  return lessAbsorbed(data, reaction, pressure);
}

/**
 * The data with the source f − cv.
 * @internal
 */
export function lessAbsorbed(
  data: Data,
  reaction: Reaction,
  pressure: NonNullable<Data['reacting']>['pressure'],
): Data {
  const { moments, remainders } = projected(pressure, reaction, data);
  const { cellMoments } = pressure.elements.fluxBasis;
  return {
    ...data,
    moments: data.moments.map((moment, i) => moment - moments[i]),
    remainders: remainders.map((remainder, cell) => remainder + (data.remainders?.[cell] ?? 0)),
    reacting: {
      pressure,
      absorbed: remainders.map((_, cell) => moments[cellMoments * cell]),
    },
  };
}

/**
 * Galerkin's solution, with the reaction if there is one.
 * @internal
 */
export async function galerkinPressure(
  elements: Elements,
  degree: number,
  data: Data,
  options: SolveOptions,
): Promise<ContinuousPressure> {
  const { mesh, neumannFaces, fluxBasis, reaction } = elements;
  function loadsOn(skeleton: Skeleton): { cells: Float64Array; nodes: Float64Array } {
    const nodes = inflowLoads(skeleton, data);
    const onFaces = skeleton.nodesOn(neumannFaces);
    faceMoments(elements, neumannFaces, data.neumann, skeleton.traces).forEach(
      (moment, i) => (nodes[onFaces[i]] += moment),
    );
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      nodes[skeleton.untied.cellNodes[skeleton.width * cell]] +=
        data.moments[fluxBasis.cellMoments * cell];
    }
    return { cells: transform(data.moments, testsOf(mesh.dim, elements.degree, degree)), nodes };
  }
  const found = await solveOnNodes({ elements, degree, reaction }, data, loadsOn, options);
  return reaction ? { ...found, ...balancedOnPieces(found, reaction, data) } : found;
}

/** The mean of each orthonormal polynomial of the flux's degree times each Lagrange function. */
const testsOf = remembered((dim: number, fluxDegree: number, degree: number) => {
  const rule = simplexRule(dim, degree + fluxDegree);
  const tests = weighted(orthonormalAt(fluxDegree, pointsOf(rule)), rule);
  return rowProducts(tests, lagrange(dim, degree).at(pointsOf(rule)));
});

/** The weights times v − w, at the reaction's samples. */
function absorbedAt(
  pressure: Pressure,
  { rule, weights }: Reaction,
  { equilibrium }: Data,
): Float64Array {
  const absorbed = valuesAt(pressure, rule);
  for (let i = 0; i < absorbed.length; i++)
    absorbed[i] = weights[i] * (absorbed[i] - (equilibrium ? equilibrium[i] : 0));
  return absorbed;
}

/** A piece with no outlet must absorb just what it is given, also if an iteration has stopped early. */
function balancedOnPieces(pressure: Pressure, reaction: Reaction, data: Data): Pressure {
  const { labels, floats } = pressure.elements.pieces;
  if (!floats.includes(1)) return pressure;
  const points = reaction.rule.weights.length;
  const onCells = new Float64Array(labels.length);
  absorbedAt(pressure, reaction, data).forEach(
    (flow, i) => (onCells[Math.floor(i / points)] += flow),
  );
  const absorbed = pieceTotals(pressure.elements.pieces, onCells);
  const lifts = suppliesOf(pressure.elements, data).map((supply, piece) =>
    floats[piece] && reaction.totals[piece] > 0
      ? (supply - absorbed[piece]) / reaction.totals[piece]
      : 0,
  );
  return {
    ...pressure,
    firstValues: pressure.firstValues.map((value, cell) => value + lifts[labels[cell]]),
  };
}

/** The moments of cv on each simplex, and the norm of what its projection misses. */
function projected(
  pressure: Pressure,
  reaction: Reaction,
  data: Data,
): { moments: Float64Array; remainders: Float64Array } {
  const { mesh, degree } = pressure.elements;
  const { weights } = reaction.rule;
  const polynomials = orthonormalAt(degree, pointsOf(reaction.rule));
  const absorbed = absorbedAt(pressure, reaction, data);
  const moments = transform(absorbed, transposed(polynomials));
  const projection = transform(moments, polynomials);
  const remainders = mesh.cellMeasures.map((measure, cell) => {
    let square = 0;
    for (let q = 0, i = weights.length * cell; q < weights.length; q++, i++) {
      square += (absorbed[i] - weights[q] * projection[i]) ** 2 / weights[q];
    }
    return Math.sqrt(square / measure);
  });
  return { moments, remainders };
}

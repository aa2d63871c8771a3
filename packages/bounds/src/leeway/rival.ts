// The other reading of unsettled walls is another equation on the same straight mesh. A pair is a pair for
// that one too, with another gap, and with the change of the loads left unbalanced.
import {
  type Data,
  dataOf,
  type Elements,
  elementsOf,
  faceIntegrals,
  lessAbsorbed,
  type Pressure,
} from '@seqls/elements';
import { type Gap, gapBetween } from '../gap.ts';
import { once } from '../once.ts';
import { Surplus } from './surplus.ts';
import { restore, type Total, totalsOf } from './totals.ts';

/** A pair in the other reading. */
export interface Rival {
  /**
   * Its energies are on each simplex the greater of the two readings'. So its bound holds too if some
   * walls are read one way and some the other.
   */
  readonly gap: Gap;
  /** Each total as this reading has it before it is restored, and the share by which that changes it. */
  readonly totals: readonly (Total & { changes: Float64Array; share: number })[];
  /** What restoring them does within each simplex. */
  readonly restoring: Float64Array;
  /** All that the flux leaves unbalanced in this reading. */
  readonly surplus: Surplus;
}

/** An equation with no formulas is the last of an iteration, and gives estimates only. */
export const rivalElements = once((own: Elements): Elements | undefined => {
  const equation = own.equation.formulas && own.equation.leeway?.rival();
  if (!equation) return undefined;
  const pressureDegree = own.reaction?.degree ?? own.highestPressureDegree;
  const other = elementsOf(equation, own.degree, pressureDegree);
  // The faces that transfer anything must be the same, since the pair's data is listed by them.
  const each = own.faceRule.weights.length;
  const places = new Map(Array.from(other.robinFaces, (face, k) => [face, k]));
  const transfers = own.transfers.map((transfer, i) => {
    const k = places.get(own.robinFaces[Math.floor(i / each)]);
    return k === undefined ? transfer : other.transfers[each * k + (i % each)];
  });
  const { neumannFaces, robinFaces, pieces } = own;
  return { ...other, neumannFaces, robinFaces, transfers, pieces };
});

export const rivalOf = once((own: Gap): Rival | undefined => {
  const elements = rivalElements(own.flux.elements);
  if (!elements) return undefined;
  // What has been measured of a pressure is kept with its array.
  const moved = { ...own.pressure, elements, differences: own.pressure.differences.slice() };
  const data = dataFor(own, moved);
  const gap = gapBetween({ ...own.flux, elements, data }, data.reacting?.pressure ?? moved);

  const surplus = unbalanced(own, gap);
  const before = surplus.effects.slice();
  const others = totalsOf(gap);
  const totals = totalsOf(own).map((total, k) => {
    const changes = others[k].flows.map((flow, site) => flow - total.flows[site]);
    return { ...total, changes, share: restore(own, total, changes, surplus) };
  });
  const oscillations = surplus.leastNorms([own.pressure, gap.pressure]).map((norm, cell) => {
    // Of an adjoint's loads only the projections are data. What they leave goes with the simplex's size.
    const growth = elements.diameters[cell] / own.flux.elements.diameters[cell];
    const left =
      data.sampled || growth === 1
        ? 0
        : growth * Math.sqrt(gap.missed.spreads[cell] * own.oscillations[cell]);
    const most = Math.max(
      Math.sqrt(gap.oscillations[cell]) + left,
      Math.sqrt(own.oscillations[cell]),
    );
    return (most + norm) ** 2;
  });
  const greater = (part: 'gapEnergies' | 'liftings'): Float64Array =>
    gap[part].map((square, cell) => Math.max(square, own[part][cell]));
  return {
    gap: {
      ...gap,
      gapEnergies: greater('gapEnergies'),
      liftings: greater('liftings'),
      oscillations,
    },
    totals,
    restoring: surplus.effects.map((effect, cell) => effect - before[cell]),
    surplus,
  };
});

/** The equation's own data is taken anew. That of an adjoint stays, but for what its reaction absorbs. */
function dataFor({ flux }: Gap, pressure: Pressure): Data {
  const [{ data }, { elements }] = [flux, pressure];
  const [before, after] = [flux.elements.reaction, elements.reaction];
  if (!data.reacting || !before || !after) return data.sampled ? dataOf(elements) : data;
  const solved = { ...data.reacting.pressure, ...pressure };
  if (data.sampled) return lessAbsorbed(dataOf(elements), after, solved);
  const none = { ...data, moments: data.moments.map(() => 0) };
  const taken = lessAbsorbed(none, before, data.reacting.pressure).moments;
  const moments = data.moments.map((moment, i) => moment - taken[i]);
  return lessAbsorbed({ ...data, moments, remainders: undefined }, after, solved);
}

/** The change of the source's projection, and that of each Neumann face's inflow. */
function unbalanced(own: Gap, other: Gap): Surplus {
  const { elements, data } = other.flux;
  const { mesh, fluxBasis, neumannFaces } = elements;
  const each = fluxBasis.cellMoments;
  const surplus = new Surplus(other);
  mesh.cellMeasures.forEach((measure, cell) => {
    const changeOf = (j: number) =>
      (data.moments[each * cell + j] - own.flux.data.moments[each * cell + j]) / measure;
    let square = 0;
    for (let j = 1; j < each; j++) square += changeOf(j) ** 2;
    surplus.addInCell(cell, Math.abs(changeOf(0)), Math.sqrt(square));
  });
  faceIntegrals(elements, neumannFaces, (i) => other.neumannRest[i] - own.neumannRest[i]).forEach(
    (flow, k) =>
      surplus.addOnFace(neumannFaces[k], Math.abs(flow) / mesh.faceMeasures[neumannFaces[k]], 0),
  );
  return surplus;
}

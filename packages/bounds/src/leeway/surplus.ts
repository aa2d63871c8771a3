import { type Elements, equilibrate, type Pressure, unitData } from '@seqls/elements';
import { anywhere, withGhosts } from '@seqls/mesh/parts';
import { imbalanceEffects } from '../enclosures/imbalances.ts';
import { type Gap, gapBetween } from '../gap.ts';
import { traceConstant } from '../robin.ts';

/** Loads that a flux does not balance, of which only the sizes are known. They count as oscillation. */
export class Surplus {
  /** For each simplex: their sum, and their effect on a function's departure from its mean. */
  readonly flows: Float64Array;
  readonly effects: Float64Array;
  /** For those within it: its measure times their root mean square. */
  readonly masses: Float64Array;
  private readonly elements: Elements;
  private readonly spreads: Float64Array;

  constructor({ flux: { elements }, missed }: Gap) {
    [this.elements, this.spreads] = [elements, missed.spreads];
    [this.flows, this.effects, this.masses] = [0, 1, 2].map(
      () => new Float64Array(elements.mesh.cellCount),
    );
  }

  /** By bounds on the load's mean, and on the root of the mean square of the rest. */
  addInCell(cell: number, mean: number, rest = mean): void {
    const { mesh, diameters } = this.elements;
    const measure = mesh.cellMeasures[cell];
    this.flows[cell] += mean * measure;
    this.masses[cell] += (mean + rest) * measure;
    this.effects[cell] +=
      (diameters[cell] / Math.PI) * rest * Math.sqrt(this.spreads[cell] * measure);
  }

  /** By bounds on the load's mean, and on the root of its mean square. */
  addOnFace(face: number, mean: number, rms = mean): void {
    const { faceCells, faceMeasures } = this.elements.mesh;
    const [cell, measure] = [faceCells[2 * face], faceMeasures[face]];
    this.flows[cell] += mean * measure;
    this.effects[cell] +=
      traceConstant(this.elements, face) * rms * Math.sqrt(this.spreads[cell] * measure);
  }

  /** On each simplex, the energy norm of a flux that balances them all. */
  norms(): Float64Array {
    const { elements, flows, effects, spreads } = this;
    if (!anywhere(elements.mesh, flows.some(Boolean))) return effects;
    return imbalanceEffects(elements, flows).map(
      (carried, cell) => effects[cell] + Math.sqrt(spreads[cell]) * carried,
    );
  }

  /**
   * The same at more cost, and far less in thin cells. A function and its magnitude have one energy, so a flux
   * that balances the loads' magnitudes serves for any signs. It is measured on the elements of each pressure.
   */
  leastNorms(like: readonly Pressure[]): Float64Array {
    const { elements, flows, effects } = this;
    const { mesh, fluxBasis, pieces } = elements;
    if (anywhere(mesh, pieces.floats.includes(1)) || !anywhere(mesh, flows.some(Boolean)))
      return this.norms();
    const data = unitData(elements, () => false);
    flows.forEach((flow, cell) => (data.moments[fluxBasis.cellMoments * cell] = flow));
    withGhosts(mesh, data.moments);
    const none = new Float64Array(fluxBasis.size * mesh.cellCount);
    const flux = equilibrate({ elements, coefficients: none }, data);
    const gaps = like.map(({ elements: own, degree, firstValues, differences }) =>
      gapBetween(
        { ...flux, elements: own },
        {
          elements: own,
          degree,
          firstValues: firstValues.map(() => 0),
          differences: differences.map(() => 0),
        },
      ),
    );
    const normIn =
      (cell: number) =>
      ({ gapEnergies, oscillations }: Gap) =>
        Math.sqrt(gapEnergies[cell]) + Math.sqrt(oscillations[cell]);
    return effects.map((effect, cell) => effect + Math.max(...gaps.map(normIn(cell))));
  }
}

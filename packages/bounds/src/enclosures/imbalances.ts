import { pieceTotals } from '@seqls/assembly';
import { type Elements, faceIntegrals, flowsToOutlets } from '@seqls/elements';
import { cornerOpposite, edgeLength, facesOf, stretchedIn } from './edges.ts';
import type { Crossings } from './layers.ts';

/**
 * What unknown imbalances of at most these sizes do to the energy error, for each simplex. They are
 * carried to the outlets along a spanning tree, by the Raviart-Thomas fields of the lowest degree.
 */
export function imbalanceEffects(elements: Elements, imbalances: Float64Array): Float64Array {
  const { mesh, faces, diameters, pieces, reaction, robinFaces, transfers, contacts } = elements;
  const effects = new Float64Array(mesh.cellCount);
  const loads = imbalances.slice();
  if (pieces.floats.includes(1)) {
    // A piece with no outlet takes their sum up all over: by its reaction, or else evenly.
    const each = reaction?.rule.weights.length ?? 0;
    const capacities = mesh.cellMeasures.map((measure, cell) =>
      reaction?.totals[pieces.labels[cell]]
        ? reaction.weights.subarray(each * cell, each * (cell + 1)).reduce((sum, own) => sum + own)
        : measure,
    );
    const [totals, wholes] = [imbalances, capacities].map((own) => pieceTotals(pieces, own));
    pieces.labels.forEach((piece, cell) => {
      const level = (pieces.floats[piece] * totals[piece]) / wholes[piece];
      loads[cell] += level * capacities[cell];
      if (reaction?.totals[piece]) effects[cell] = level * Math.sqrt(capacities[cell]);
    });
  }
  const flows = flowsToOutlets(elements, loads).map(Math.abs);
  const isStretched = stretchedIn(elements);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    let sum = 0;
    for (let a = 0; a <= mesh.dim; a++) sum += flows[faces[(mesh.dim + 1) * cell + a]];
    const haul =
      sum > 0 && isStretched(cell)
        ? haulIn(elements, cell, flows, loads[cell])
        : sum * diameters[cell];
    effects[cell] += haul / (mesh.dim * Math.sqrt(mesh.cellMeasures[cell]));
  }
  for (const [resistors, coefficients] of [
    [robinFaces, transfers],
    [contacts.faces, contacts.conductances],
  ] as const) {
    faceIntegrals(elements, resistors, (i) => coefficients[i]).forEach(
      (conductance, k) =>
        (effects[mesh.faceCells[2 * resistors[k]]] += flows[resistors[k]] / Math.sqrt(conductance)),
    );
  }
  return effects;
}

/** The same, if some of them first cross their layers, with the fields that take them there. */
export function carriedEffects(
  elements: Elements,
  imbalances: Float64Array,
  crossings?: Crossings,
): Float64Array {
  if (!crossings) return imbalanceEffects(elements, imbalances);
  const moved = imbalances.map((own, cell) => Math.max(0, own + crossings.imbalances[cell]));
  return imbalanceEffects(elements, moved).map((own, cell) => own + crossings.effects[cell]);
}

/**
 * The sum of each flow in a simplex times the length of its way. The field that takes a flow from one
 * face to another is constant, along the edge between their opposite corners, which may be very short.
 */
function haulIn(elements: Elements, cell: number, flows: Float64Array, load: number): number {
  const { mesh, diameters } = elements;
  const own = facesOf(mesh, cell);
  const exit = own.reduce((a, b) => (flows[b] > flows[a] ? b : a));
  const lengthFrom = (face: number): number =>
    edgeLength(elements, cell, cornerOpposite(mesh, cell, face), cornerOpposite(mesh, cell, exit));
  return own.reduce(
    (haul, face) => (face === exit || !flows[face] ? haul : haul + flows[face] * lengthFrom(face)),
    load * diameters[cell],
  );
}

/**
 * Raises some effects by those of the imbalances. A bound takes only the sum of their squares on each
 * piece, so that rise is put where the imbalances are, for refinement to go there.
 */
export function addAtCauses(
  { pieces }: Elements,
  effects: Float64Array,
  carried: Float64Array,
  imbalances: Float64Array,
): void {
  const rises = pieceTotals(
    pieces,
    carried.map((own, cell) => own * (own + 2 * effects[cell])),
  );
  const totals = pieceTotals(pieces, imbalances);
  pieces.labels.forEach((piece, cell) => {
    const share = imbalances[cell] && imbalances[cell] / totals[piece];
    effects[cell] = Math.sqrt(effects[cell] ** 2 + share * rises[piece]);
  });
}

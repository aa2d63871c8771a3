import type { DenseMatrix } from 'csparse-ts';
import { ownsFace } from '@seqls/mesh/parts';
import type { Elements } from '../elements.ts';
import { transform } from '../kernels.ts';
import { entryOf, matrixOf } from '../reference/dense.ts';

/**
 * Terms ∫ coefficient (u − ambient)², on faces or in cells, that couple the nodes of each: a Robin
 * condition, a reaction, or a contact, for which u stands for the difference between two faces.
 */
export interface Exchange {
  readonly kind: 'robin' | 'reaction' | 'contact';
  /** The nodes of each item, `width` at a time. */
  readonly nodes: Int32Array;
  readonly width: number;
  /** A row for each of their unknowns, with its function at the samples. */
  readonly functions: DenseMatrix;
  /**
   * At each sample of each item, the coefficient times the sample's share of the item's measure. It
   * is 0 on ghosts.
   */
  readonly weights: Float64Array;
}

/** The Robin faces and the contacts, for nodes on faces whose functions are `traces`. */
export function faceExchanges(
  { mesh, faceRule, robinFaces, transfers, contacts }: Elements,
  nodesOn: (faces: Int32Array) => Int32Array,
  traces: DenseMatrix,
  width: number,
): Exchange[] {
  const { rows, columns } = traces;
  const weightsOf = (faces: Int32Array, coefficients: Float64Array): Float64Array =>
    coefficients.map((own, i) => {
      const face = faces[Math.floor(i / columns)];
      return ownsFace(mesh, face)
        ? own * faceRule.weights[i % columns] * mesh.faceMeasures[face]
        : 0;
    });
  const bothSides = new Int32Array(2 * contacts.faces.length).map(
    (_, i) => (i % 2 ? contacts.partners : contacts.faces)[i >> 1],
  );
  return [
    {
      kind: 'robin',
      nodes: nodesOn(robinFaces),
      width,
      functions: traces,
      weights: weightsOf(robinFaces, transfers),
    },
    {
      kind: 'contact',
      nodes: nodesOn(bothSides),
      width: 2 * width,
      functions: matrixOf(
        2 * rows,
        columns,
        (i, q) => (i < rows ? 1 : -1) * entryOf(traces, i % rows, q),
      ),
      weights: weightsOf(contacts.faces, contacts.conductances),
    },
  ];
}

/** ∫ coefficient on each item. */
export function conductancesOf({ functions: { columns }, weights }: Exchange): Float64Array {
  const totals = new Float64Array(weights.length / columns);
  for (let i = 0; i < weights.length; i++) totals[Math.floor(i / columns)] += weights[i];
  return totals;
}

/** Few enough items that their matrices stay small. */
const RUN = 4096;

/** For each run of items, its first item and the matrices ∫ coefficient φ_i φ_j. */
export function* matricesOf({ functions, weights }: Exchange): Generator<[number, Float64Array]> {
  const { rows: n, columns } = functions;
  if (weights.length === 0) return;
  const products = matrixOf(
    columns,
    n * n,
    (q, k) => entryOf(functions, Math.floor(k / n), q) * entryOf(functions, k % n, q),
  );
  for (let first = 0; first * columns < weights.length; first += RUN) {
    yield [first, transform(weights.subarray(first * columns, (first + RUN) * columns), products)];
  }
}

import type { DenseMatrix } from 'csparse-ts';
import { type Arena, withArena } from 'csparse-ts/runtime';
import { solveLocally } from '../cells/local-problem.ts';
import { FACTORS, lineLength, type Medium, onSome, placeMedium } from '../cells/medium.ts';
import type { Elements } from '../elements.ts';
import { PairRecord } from '../kernels.generated.ts';
import { kernels, onItems, transform } from '../kernels.ts';
import { dualRows, rowProducts } from '../reference/dense.ts';
import type { VectorBasis } from '../reference/vector-basis.ts';
import type { Flux } from './flux.ts';
import type { Gradient } from './gradient.ts';

// Integrals of a flux σ and a gradient g on each simplex. The energy of a flux is ∫σ·κ⁻¹σ.

export interface Gaps {
  /** The energies of σ and of κg − σ. */
  readonly fluxEnergies: Float64Array;
  readonly gapEnergies: Float64Array;
  /** Their squared L2 norms. */
  readonly fluxSquares: Float64Array;
  readonly gapSquares: Float64Array;
}

/** Copies a medium and the tables of two bases to kernel memory. The pairs share the medium. */
function placePairs(
  arena: Arena,
  medium: Medium,
  ...pairs: [DenseMatrix | undefined, VectorBasis][]
): number[] {
  const placed = placeMedium(arena, medium);
  return pairs.map(
    ([fluxTable, basis]) =>
      PairRecord.create(arena, {
        medium: placed,
        fluxSize: fluxTable?.rows ?? 0,
        fluxTable: fluxTable && arena.float64(fluxTable.values),
        gradientSize: basis.size,
        gradientTable: arena.float64(basis.table(medium.rule, medium.part).values),
      }).byteOffset,
  );
}

/**
 * A flux and a gradient on some ascending simplices, for a medium of those.
 * @internal
 */
export function restricted(
  [flux, gradient]: [Flux, Gradient],
  cells: Int32Array,
): [Flux, Gradient] {
  const { elements } = flux;
  return [
    { elements, coefficients: onSome(elements.mesh, flux.coefficients, cells) },
    { ...gradient, coefficients: onSome(elements.mesh, gradient.coefficients, cells) },
  ];
}

/** As the adjoint pair of all outlets does. */
function vanish(...fields: readonly Float64Array[]): boolean {
  for (const field of fields)
    for (let i = 0; i < field.length; i++) if (field[i] !== 0) return false;
  return true;
}

/** With the gaps come the energies of κg. */
export function gapsOf(
  { elements, coefficients: fluxes }: Flux,
  { basis, coefficients }: Gradient,
  medium = elements.medium,
): Gaps & { readonly gradientEnergies: Float64Array } {
  const written = Array.from({ length: 5 }, () => new Float64Array(medium.count));
  const [fluxEnergies, gradientEnergies, gapEnergies, fluxSquares, gapSquares] = written;
  const streams = {
    read: [fluxes, coefficients],
    written,
    scratch: FACTORS + 2 * lineLength(medium),
  };
  if (!vanish(fluxes, coefficients))
    withArena((arena) => {
      const [pair] = placePairs(arena, medium, [
        elements.fluxBasis.table(medium.rule, medium.part),
        basis,
      ]);
      onItems(medium.count, streams, (task, at) => {
        const [a, b, c, d, e] = written.map(at);
        return kernels.submit('gaps', ...task, pair, at(fluxes), at(coefficients), a, b, c, d, e);
      });
    });
  return { fluxEnergies, gradientEnergies, gapEnergies, fluxSquares, gapSquares };
}

/**
 * ∫g·κg on each of the medium's simplices.
 * @internal
 */
export function energiesOf(medium: Medium, { basis, coefficients }: Gradient): Float64Array {
  const energies = new Float64Array(medium.count);
  const streams = {
    read: [coefficients],
    written: [energies],
    scratch: FACTORS + lineLength(medium),
  };
  withArena((arena) => {
    const [pair] = placePairs(arena, medium, [undefined, basis]);
    onItems(medium.count, streams, (task, at) =>
      kernels.submit('energies', ...task, pair, at(coefficients), at(energies)),
    );
  });
  return energies;
}

/** The energy product of the first pair's κg − σ with the second's (κg + σ)/2. */
export function gapTimesMean(
  [flux, gradient]: [Flux, Gradient],
  [tau, slope]: [Flux, Gradient],
  medium = flux.elements.medium,
): Float64Array {
  const { fluxBasis } = flux.elements;
  const table = fluxBasis.table(medium.rule, medium.part);
  const read = [flux, gradient, tau, slope].map(({ coefficients }) => coefficients);
  const products = new Float64Array(medium.count);
  if (vanish(tau.coefficients, slope.coefficients)) return products;
  const streams = { read, written: [products], scratch: FACTORS + 4 * lineLength(medium) };
  withArena((arena) => {
    const [one, other] = placePairs(arena, medium, [table, gradient.basis], [table, slope.basis]);
    onItems(medium.count, streams, (task, at) => {
      const [a, b, c, d] = read.map(at);
      return kernels.submit('gapTimesMean', ...task, one, a, b, other, c, d, at(products));
    });
  });
  return products;
}

/** ∫σ·g for each g of a basis of gradients. The simplex's shape cancels from it. */
export function momentsAgainst({ elements, coefficients }: Flux, basis: VectorBasis): Float64Array {
  const { fluxBasis, medium } = elements;
  return transform(
    coefficients,
    rowProducts(fluxBasis.table(medium.rule), basis.table(medium.rule)),
  );
}

/** In each simplex alone, the gradient g of a basis for which κg is nearest to σ in energy. */
export function nearestGradient(flux: Flux, basis: VectorBasis, medium: Medium): Gradient {
  const coefficients = solveLocally(
    { medium, basis, kind: 'gradient', rows: basis.size, pivots: basis.size },
    momentsAgainst(flux, basis),
  );
  return { basis, coefficients };
}

/** κg, projected on the Raviart-Thomas fields of each simplex alone. */
export function projectFlux(elements: Elements, { basis, coefficients: given }: Gradient): Flux {
  const { medium, fluxBasis } = elements;
  const coefficients = new Float64Array(fluxBasis.size * medium.count);
  const streams = { read: [given], written: [coefficients], scratch: FACTORS + lineLength(medium) };
  withArena((arena) => {
    const [pair] = placePairs(arena, medium, [dualRows(fluxBasis.table(medium.rule)), basis]);
    onItems(medium.count, streams, (task, at) =>
      kernels.submit('projectFlux', ...task, pair, at(given), at(coefficients)),
    );
  });
  return { elements, coefficients };
}

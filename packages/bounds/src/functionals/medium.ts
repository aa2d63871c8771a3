import { determinant } from '@seqls/mesh';
import { constantSeries, operations, type Series } from '@seqls/problem';
import { distortionIn } from '../enclosures/misfits.ts';
import { fitOf, seriesOn } from './fits.ts';
import { type Places, valuesAt } from './places.ts';
import type { Factor } from './quadrature.ts';
import { centroidOf, circumferenceOn, type Simplex } from './simplices.ts';
import type { Trial } from './trial.ts';
import { axes, matrixProduct, plus, scaled, spectralBound, type Vector } from './vectors.ts';

const { multiply } = operations;

/** At a point of a simplex: the pulled-back κ, the matrix W J that takes a flux to the ball's metric, and S's weight. */
export interface Local {
  readonly conductivity: Vector;
  readonly frame: Vector;
  readonly measure: number;
}

/** κ and the map on a simplex, in the ball's metric. S and φ have the weight det J, and on the axis 2πr too. */
export function mediumOn({ pair, ball }: Trial, simplex: Simplex) {
  const { elements, enclosed } = pair;
  const { mesh, equation } = elements;
  const { whitening, shape, isOnAxis } = ball;
  const { dim, cell, degree, placesAt } = simplex;
  const multiple = ball.cells.get(cell)?.conductivity as number;
  const unit = axes(dim).flat();

  function localsAt(places: Places): (q: number) => Local {
    const conductivities = valuesAt(equation.conductivity, places);
    return (q) => {
      const map = places.map?.[q];
      return {
        conductivity: conductivities[q],
        frame: map ? matrixProduct(whitening, map.jacobian) : whitening,
        measure: (map ? map.volume : 1) * (isOnAxis ? 2 * Math.PI * places.images[q][0] : 1),
      };
    };
  }
  /** The true κ. Off the axis of a body of revolution it holds the factor 2πr. */
  function tensorAt({ conductivity: own, frame, measure }: Local): Vector {
    const left = own.length > 1 ? matrixProduct(frame, own) : scaled(own[0], frame);
    return scaled(1 / measure, matrixProduct(left, frame, true));
  }
  const departureAt = (local: Local): number =>
    spectralBound(plus(tensorAt(local), unit, -multiple));

  const middle = placesAt([centroidOf(simplex)]);
  const central = localsAt(middle)(0);
  const tensor = tensorAt(central);
  const size = spectralBound(tensor);
  // An enclosure's terms over its low end bound those of κ, against κ at any one point.
  const own = enclosed.conductivity?.[cell];
  const circumference = circumferenceOn(simplex, !!equation.density);
  const isWeighted = equation.density && !isOnAxis;
  const bare = size / (isWeighted ? 2 * Math.PI * middle.images[0][0] : 1);
  const material = own ? multiply(own, constantSeries(bare / own.low)) : constantSeries(bare);
  const conductivity = multiply(material, circumference);
  const { low, high, terms } = isOnAxis ? material : conductivity;
  const most = departureAt(central) + high - low;
  const distortion = distortionIn(mesh, enclosed, cell);

  const inverse = matrixProduct(shape, whitening, true);
  const jacobiansAt = ({ map = [] }: Places): Vector[] =>
    map.map(({ jacobian }) => matrixProduct(matrixProduct(whitening, jacobian), inverse));
  const jacobian: Series =
    degree > 1
      ? seriesOn(fitOf(dim, degree - 1, (points) => jacobiansAt(placesAt(points))))
      : constantSeries(1);
  const volume = enclosed.bending?.bendOf(cell)?.warp().measure ?? constantSeries(1);
  const varies = own ?? (equation.density || degree > 1 || !enclosed.isWhole);
  const departure: Factor = { low: -most, high: most, terms, stray: distortion * high };
  return {
    multiple,
    distortion,
    conductivity,
    jacobian,
    measure: { ...(isOnAxis ? multiply(volume, circumference) : volume), vanishes: isOnAxis },
    /** Of κ from the multiple, in the spectral norm. */
    departure: { ...departure, vanishes: true },
    departureAt,
    /** A bound from below on κ's eigenvalues. */
    least: ((determinant(dim, tensor) / size ** (dim - 1)) * Math.max(0, low)) / high,
    sampled: (places: () => Places) => (varies ? localsAt(places()) : () => central),
  };
}

export type Medium = ReturnType<typeof mediumOn>;

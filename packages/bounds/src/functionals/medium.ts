import { determinant } from '@seqls/mesh';
import { constantSeries, operations, type Points, type Series } from '@seqls/problem';
import { distortionIn } from '../enclosures/misfits.ts';
import { SAME } from './ball.ts';
import { fitOf, seriesOn } from './fits.ts';
import { columnsOf, type Places } from './places.ts';
import type { Factor } from './quadrature.ts';
import { centroidOf, circumferenceOn, type Simplex } from './simplices.ts';
import type { Trial } from './trial.ts';
import { axes, matrixProduct, plus, scaled, spectralBound, type Vector } from './vectors.ts';

const { multiply } = operations;

/**
 * At a point of a simplex: the pulled-back κ, the matrix W J that takes a flux to the ball's
 * metric, and S's weight.
 */
export interface Local {
  readonly conductivity: Float64Array;
  readonly frame: Float64Array;
  measure: number;
}

/**
 * The series of κ against its value at the centroid, in any direction. Its enclosure's range may be
 * that of many simplices.
 */
function relative({ low, high, terms }: Series): Series {
  const spread = Math.min(high / low, 1 + (2 * (terms[0] ?? 0)) / low);
  return { low: 1 / spread, high: spread, terms: scaled(1 / low, terms) };
}

/** κ and the map on a simplex, in the ball's metric. S and φ have the weight det J, and on the axis 2πr too. */
export function mediumOn({ pair, ball, place }: Trial, simplex: Simplex) {
  const { elements, enclosed } = pair;
  const { mesh, equation } = elements;
  const { whitening, shape, isOnAxis } = ball;
  const { dim, cell, degree, placesAt } = simplex;
  const multiple = ball.cells.get(cell)?.conductivity as number;
  const unit = axes(dim).flat();

  /** Each result is overwritten by the next. */
  function localsAt(batch: Points): (q: number) => Local {
    const columns = columnsOf(equation.conductivity, batch);
    const images = degree > 1 ? place.imagesOf?.(batch) : undefined;
    const [radii] = (images ?? batch).coordinates;
    const [conductivity, frame] = [unit, whitening].map((own) => Float64Array.from(own));
    const local = { conductivity, frame, measure: 0.5 };
    return (q) => {
      if (columns.length > 1)
        for (let i = 0; i < columns.length; i++) conductivity[i] = columns[i][q];
      else for (let i = 0; i < dim; i++) conductivity[(dim + 1) * i] = columns[0][q];
      for (let r = 0; images && r < dim; r++) {
        for (let c = 0; c < dim; c++) {
          let sum = 0;
          for (let k = 0; k < dim; k++)
            sum += whitening[dim * r + k] * images.jacobians[dim * k + c][q];
          frame[dim * r + c] = sum;
        }
      }
      local.measure = (images ? images.volumes[q] : 1) * (isOnAxis ? 2 * Math.PI * radii[q] : 1);
      return local;
    };
  }
  /** The true κ. Off the axis of a body of revolution it holds the factor 2πr. */
  function tensorAt(local: Local): Vector {
    const [own, frame] = [[...local.conductivity], [...local.frame]];
    return scaled(1 / local.measure, matrixProduct(matrixProduct(frame, own), frame, true));
  }
  const departureAt = (local: Local): number =>
    spectralBound(plus(tensorAt(local), unit, -multiple));

  const middle = placesAt([centroidOf(simplex)]);
  const central = localsAt(middle.at())(0);
  const tensor = tensorAt(central);
  const size = spectralBound(tensor);
  const own = enclosed.conductivity?.[cell];
  const circumference = circumferenceOn(simplex, !!equation.density);
  const isWeighted = equation.density && !isOnAxis;
  const bare = size / (isWeighted ? 2 * Math.PI * middle.images[0][0] : 1);
  const material = own ? multiply(relative(own), constantSeries(bare)) : constantSeries(bare);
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
    isMatched: most + distortion * high <= SAME * multiple && !!enclosed.isWhole,
    /** A bound from below on κ's eigenvalues. */
    least: ((determinant(dim, tensor) / size ** (dim - 1)) * Math.max(0, low)) / high,
    /** The result holds until another simplex's map is asked for. */
    sampled: (batch: () => Points) => (varies ? localsAt(batch()) : () => central),
  };
}

export type Medium = ReturnType<typeof mediumOn>;

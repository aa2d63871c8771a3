import { type Expression, floatingMeans, given, type Pieces, times, value } from '@seqls/assembly';
import type { Field } from '@seqls/problem';
import type { Piecewise } from '@seqls/spaces';

/** For each floating piece, the function's mean over the body that it stands for; 0 for the others. */
export async function bodyMeans(
  pieces: Pieces,
  field: Piecewise,
  density?: Field,
): Promise<Float64Array> {
  const mean = (of: Expression): Promise<Float64Array> =>
    floatingMeans(pieces, of, field.basis.degree + 2);
  if (!density) return mean(value(field));
  const densities = await mean(given(density));
  return (await mean(times(given(density), value(field)))).map(
    (total, piece) => total && total / densities[piece],
  );
}

/** The function with a constant added on each piece. */
export function lifted({ labels }: Pieces, field: Piecewise, lifts: Float64Array): Piecewise {
  if (lifts.every((lift) => lift === 0)) return field;
  const coefficients = field.coefficients.slice();
  labels.forEach((piece, cell) => (coefficients[cell * field.basis.size] += lifts[piece]));
  return { ...field, coefficients };
}

/**
 * A fit on the cells knows only Dirichlet and Robin faces. On a part of the mesh with neither, this
 * gives it the mean of a continuous pressure, which knows contacts, conductors and reactions too.
 */
export async function withMeansOf(
  pieces: Pieces,
  field: Piecewise,
  reference: { field: Piecewise; cells: Int32Array },
): Promise<Piecewise> {
  const simplices = {
    ...pieces,
    mesh: reference.field.mesh,
    labels: reference.cells.map((cell) => pieces.labels[cell]),
  };
  const [own, wanted] = [
    await bodyMeans(pieces, field),
    await bodyMeans(simplices, reference.field),
  ];
  return lifted(
    pieces,
    field,
    wanted.map((mean, piece) => mean - own[piece]),
  );
}

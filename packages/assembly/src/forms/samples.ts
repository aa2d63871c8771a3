import type { Mesh } from '@seqls/mesh';
import type { Field, Points } from '@seqls/problem';

/** The quadrature points of a batch of sites, seen from one side. */
export interface Samples extends Points {
  readonly mesh: Mesh;
  /** 1 when `cells` are the second cells of interior faces. */
  readonly side: number;
  /** Fills the points' arrays. Where no data needs them here, a kernel thread does it later. */
  place(): void;
  /** Room for a number at each point, in kernel memory. It lasts as long as the batch. */
  column(): Float64Array;
  /** The field's components at the points, evaluated once however often they are asked for. */
  columnsOf(field: Field): readonly Float64Array[];
  opposite(): Samples;
}

/** The first side of a batch. `cells` holds each point's cell on each side. */
export function samples(
  mesh: Mesh,
  points: Omit<Points, 'cells'>,
  cells: readonly Int32Array[],
  { column, place }: Pick<Samples, 'column' | 'place'>,
): Samples {
  const sides = cells.map((own, side): Samples => {
    const evaluated = new Map<Field, Float64Array[]>();
    return {
      count: points.count,
      coordinates: points.coordinates,
      cells: own,
      faces: points.faces,
      normals: points.normals,
      mesh,
      side,
      column,
      place,
      columnsOf(field) {
        let columns = evaluated.get(field);
        if (!columns) {
          columns = Array.from({ length: field.components }, column);
          place();
          field.evaluate(sides[side], columns);
          evaluated.set(field, columns);
        }
        return columns;
      },
      opposite() {
        if (sides.length === 1) throw new TypeError('Only an interior face has two sides.');
        return sides[1 - side];
      },
    };
  });
  return sides[0];
}

import { isPulled, mapperOf } from '@seqls/curved';
import type { Elements, Point } from '@seqls/elements';
import type { Field, Points } from '@seqls/problem';
import { pointIn, type Vector } from './vectors.ts';

/** Points of one simplex, with the map onto the true domain there. Matrices are by rows. */
export interface Places {
  /** The same as a batch, which constant data does not need. */
  at(): Points;
  /** Each point in the straight mesh, and in the true domain. */
  readonly straight: readonly Vector[];
  readonly images: readonly Vector[];
  /** det J, J and J⁻¹. They are absent on a simplex that is straight. */
  readonly map?: readonly { volume: number; jacobian: Vector; inverse: Vector }[];
}

/** Places points by their barycentric coordinates in the elements' order of corners. */
export function placer(elements: Elements) {
  const { mesh, corners, equation, sides } = elements;
  const { dim, vertices } = mesh;
  const curved = isPulled(equation) ? equation.curved : undefined;
  const imagesOf = curved && mapperOf(curved, mesh);
  const bent = new Set(curved?.simplices);

  function cornersOf(cell: number): Vector[] {
    const own: number[][] = [];
    for (let a = 0; a <= dim; a++) {
      own.push([]);
      for (let c = 0; c < dim; c++) own[a].push(vertices[dim * corners[(dim + 1) * cell + a] + c]);
    }
    return own;
  }

  function inCell(cell: number, points: readonly Point[], face?: number): Places {
    const own = cornersOf(cell);
    const straight = points.map((point) => pointIn(own, point));
    const count = points.length;
    let batch: Points | undefined;
    const at = (): Points =>
      (batch ??= {
        count,
        coordinates: own[0].map((_, c) => new Float64Array(straight.map((point) => point[c]))),
        cells: new Int32Array(count).fill(cell),
        ...(face !== undefined && {
          faces: new Int32Array(count).fill(face),
          normals: own[0].map((_, c) =>
            new Float64Array(count).fill(mesh.faceNormals[dim * face + c]),
          ),
        }),
      });
    if (!imagesOf || !bent.has(cell)) return { at, straight, images: straight };
    const { coordinates, volumes, jacobians, inverses } = imagesOf(at());
    const pick = (columns: readonly Float64Array[], p: number) =>
      columns.map((column) => column[p]);
    return {
      at,
      straight,
      images: points.map((_, p) => pick(coordinates, p)),
      map: points.map((_, p) => ({
        volume: volumes[p],
        jacobian: pick(jacobians, p),
        inverse: pick(inverses, p),
      })),
    };
  }

  return {
    inCell,
    /** The degree of the map on a simplex. */
    degreeIn: (cell: number): number => (curved && bent.has(cell) ? curved.map.degree : 1),
    /** The coordinates are those of the face's ascending corners. */
    onFace: (face: number, points: readonly Point[]): Places =>
      inCell(
        mesh.faceCells[2 * face],
        points.map((point) => point.toSpliced(sides[2 * face] % (dim + 1), 0, 0)),
        face,
      ),
  };
}

export type Placer = ReturnType<typeof placer>;

/** A field's components at each of the places. */
export function valuesAt(field: Field, { at, straight }: Places): Vector[] {
  const { constant } = field;
  if (constant) return straight.map(() => constant);
  const out = Array.from({ length: field.components }, () => new Float64Array(straight.length));
  field.evaluate(at(), out);
  return straight.map((_, p) => out.map((column) => column[p]));
}

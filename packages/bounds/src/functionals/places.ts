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

  function located(coordinates: Float64Array[], cell: number, face?: number): Points {
    const count = coordinates[0].length;
    return {
      count,
      coordinates,
      cells: new Int32Array(count).fill(cell),
      ...(face !== undefined && {
        faces: new Int32Array(count).fill(face),
        normals: coordinates.map((_, c) =>
          new Float64Array(count).fill(mesh.faceNormals[dim * face + c]),
        ),
      }),
    };
  }

  function inCell(cell: number, points: readonly Point[], face?: number): Places {
    const own = cornersOf(cell);
    const straight = points.map((point) => pointIn(own, point));
    let batch: Points | undefined;
    const at = (): Points =>
      (batch ??= located(
        own[0].map((_, c) => new Float64Array(straight.map((point) => point[c]))),
        cell,
        face,
      ));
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

  /** A face's coordinates are those of its ascending corners. */
  function batchOf(cell: number, points: Float64Array, face?: number): Points {
    const all = cornersOf(cell);
    const own = face === undefined ? all : all.toSpliced(sides[2 * face] % (dim + 1), 1);
    const count = points.length / own.length;
    const coordinates = own[0].map((origin, c) => {
      const column = new Float64Array(count).fill(origin);
      for (let a = 1; a < own.length; a++) {
        const edge = own[a][c] - origin;
        for (let p = 0; p < count; p++) column[p] += points[own.length * p + a] * edge;
      }
      return column;
    });
    return { ...located(coordinates, cell, face), isFixed: true };
  }

  return {
    inCell,
    batchOf,
    /** The map at a batch of a curved simplex, until the next is asked for. */
    imagesOf,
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
  const out = columnsOf(field, at());
  return straight.map((_, p) => out.map((column) => column[p]));
}

export function columnsOf(field: Field, at: Points): Float64Array[] {
  const out = Array.from({ length: field.components }, () => new Float64Array(at.count));
  field.evaluate(at, out);
  return out;
}

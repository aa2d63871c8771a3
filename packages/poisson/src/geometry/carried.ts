import { type CurvedMesh, type Images, isPulled, mapperOf } from '@seqls/curved';
import type { Mesh } from '@seqls/mesh';
import type { Equation, Field } from '@seqls/problem';

// A function that was solved for on the straight mesh is either pulled back, and then stands for
// its composition with the inverse map, or else is a polynomial in the true coordinates.

/** At each point of the submesh, the true value of a scalar or a flux, given on its simplices. */
export function trueValues(curved: CurvedMesh, equation: Equation, field: Field): Field {
  const { components } = field;
  if (isPulled(equation) && components === 1) return field;
  const imagesOf = mapperOf(curved, curved.submesh.mesh);
  const given = new Float64Array(components);
  return {
    components,
    evaluate(at, out) {
      const images = imagesOf(at);
      if (!isPulled(equation)) return field.evaluate(images, out);
      // Piola's transform: σ = Jσ̂ / det J.
      field.evaluate(at, out);
      for (let p = 0; p < at.count; p++) {
        for (let c = 0; c < components; c++) given[c] = out[c][p] / images.volumes[p];
        for (let r = 0; r < components; r++) {
          let sum = 0;
          for (let c = 0; c < components; c++)
            sum += images.jacobians[components * r + c][p] * given[c];
          out[r][p] = sum;
        }
      }
    },
  };
}

/** A field on a mesh's cells as one on the simplices of its submesh. */
export function onSimplices(cells: Int32Array, field: Field): Field {
  return {
    components: field.components,
    evaluate: (at, out) =>
      field.evaluate({ ...at, cells: at.cells.subarray(0, at.count).map((k) => cells[k]) }, out),
  };
}

/** A field of the map's own derivatives, on the straight mesh or its submesh. */
export function metricField(
  curved: CurvedMesh,
  mesh: Mesh,
  components: number,
  valueOf: (images: Images, component: number, p: number) => number,
): Field {
  const imagesOf = mapperOf(curved, mesh);
  return {
    components,
    evaluate(at, out) {
      const images = imagesOf(at);
      for (let c = 0; c < components; c++) {
        for (let p = 0; p < at.count; p++) out[c][p] = valueOf(images, c, p);
      }
    },
  };
}

/** Moves points of the submesh, given with their simplices, to their true places. */
export function moveToTruePlaces(
  curved: CurvedMesh,
  points: Float64Array,
  cells: Int32Array,
): void {
  const { dim } = curved.mesh;
  const imagesOf = mapperOf(curved, curved.submesh.mesh);
  const batch = 4096;
  const coordinates = Array.from({ length: dim }, () => new Float64Array(batch));
  for (let start = 0; start < cells.length; start += batch) {
    const count = Math.min(batch, cells.length - start);
    for (let k = 0; k < dim * count; k++)
      coordinates[k % dim][Math.floor(k / dim)] = points[dim * start + k];
    const images = imagesOf({ count, coordinates, cells: cells.subarray(start) });
    for (let k = 0; k < dim * count; k++)
      points[dim * start + k] = images.coordinates[k % dim][Math.floor(k / dim)];
  }
}

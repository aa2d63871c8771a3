import type { Equation, Field } from '@seqls/problem';
import type { CurvedMesh } from './curved-mesh.ts';
import { columns, mapperOf } from './images.ts';

/** det J · J⁻¹κJ⁻ᵀ. */
export function pulledConductivity(
  { mesh, conductivity: given }: Equation,
  curved: CurvedMesh,
): Field {
  const { dim } = mesh;
  const imagesOf = mapperOf(curved, mesh);
  const product = new Float64Array(dim * dim);
  return {
    components: dim * dim,
    evaluate(at, out) {
      const images = imagesOf(at);
      const { inverses: k, volumes } = images;
      given.evaluate(images, out.slice(0, given.components));
      for (let p = 0; p < at.count; p++) {
        for (let r = 0; r < dim; r++) {
          for (let c = 0; c < dim; c++) {
            let sum = given.components === 1 ? k[dim * r + c][p] * out[0][p] : 0;
            for (let m = 0; given.components > 1 && m < dim; m++)
              sum += k[dim * r + m][p] * out[dim * m + c][p];
            product[dim * r + c] = volumes[p] * sum;
          }
        }
        for (let r = 0; r < dim; r++) {
          for (let c = 0; c <= r; c++) {
            let sum = 0;
            for (let m = 0; m < dim; m++) sum += product[dim * r + m] * k[dim * c + m][p];
            out[dim * r + c][p] = out[dim * c + r][p] = sum;
          }
        }
      }
    },
  };
}

/** A central difference over this share of a cell's height is good to ten digits. */
const STEP = 1e-5;

/**
 * By Piola's identity the divergence of row j is det J · ∇·(κ∇Xⱼ), in true coordinates. With
 * K = J⁻¹, that is det J · Σ (Kⱼₘ (∇·κ)ₘ + κₘₙ Kᵢₙ ∂ᵢKⱼₘ), where ∂ᵢK is taken by differences.
 */
export function pulledDivergence(equation: Equation, curved: CurvedMesh): Field {
  const { mesh, conductivity, conductivityDivergence } = equation;
  const { dim, cellMeasures, cellFaces, faceDiameters } = mesh;
  const [here, ahead, behind] = [0, 1, 2].map(() => mapperOf(curved, mesh));
  const heightOf = (s: number) =>
    cellMeasures[s] / faceDiameters[cellFaces.indices[cellFaces.offsets[s]]] ** (dim - 1);
  return {
    components: dim,
    evaluate(at, out) {
      const { count, cells } = at;
      const images = here(at);
      const { inverses: k, volumes, simplices } = images;
      const [kappa, spreading] = [conductivity, conductivityDivergence].map((field) => {
        const values = columns(field.components, count);
        field.evaluate(images, values);
        return values;
      });
      const entry = (m: number, n: number, p: number) =>
        kappa.length > 1 ? kappa[dim * m + n][p] : m === n ? kappa[0][p] : 0;
      for (const column of out) column.fill(0, 0, count);
      for (let i = 0; i < dim; i++) {
        const [high, low] = [1, -1].map((way) =>
          at.coordinates[i].slice(0, count).map((x, p) => x + way * STEP * heightOf(cells[p])),
        );
        const [after, before] = [ahead, behind].map(
          (mapper, way) =>
            mapper({
              count,
              cells,
              simplices,
              coordinates: at.coordinates.with(i, way ? low : high),
            }).inverses,
        );
        for (let p = 0; p < count; p++) {
          for (let j = 0; j < dim; j++) {
            let sum = k[dim * j + i][p] * spreading[i][p];
            for (let m = 0; m < dim; m++) {
              const slope =
                (after[dim * j + m][p] - before[dim * j + m][p]) / (high[p] - low[p]) || 0;
              for (let n = 0; n < dim; n++) sum += entry(m, n, p) * k[dim * i + n][p] * slope;
            }
            out[j][p] += volumes[p] * sum;
          }
        }
      }
    },
  };
}

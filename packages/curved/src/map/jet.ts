import { bernstein, tabulated } from '@seqls/spaces';
import { barycentricGradients, type Vector } from '../vectors.ts';
import { cornersOf, type Net, type PolynomialMap } from './map.ts';

/** For each multi-index and corner, the place of λᵢ to that power in a table of powers. */
const powerPlaces = tabulated((dim, degree) =>
  Int32Array.from(
    bernstein(dim, degree).indices.flatMap((index) => index.map((n, i) => i * (degree + 1) + n)),
  ),
);

const jets = new WeakMap<PolynomialMap, Jet>();

/** Evaluates a map with its Jacobian, one point at a time and without allocating. */
export class Jet {
  /** Φ(X). Vectors have 3 entries and matrices 3 × 3 by rows, in 2D too. */
  readonly image = new Float64Array(3);
  readonly jacobian = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  readonly inverse = new Float64Array(9);
  determinant = 1;
  /** Those of X in its simplex. */
  readonly barycentric = new Float64Array(4);

  private readonly map: PolynomialMap;
  /** For each simplex that has been visited: the gradients of λ, and then its first corner. */
  private readonly frames: (Float64Array | undefined)[];
  private readonly nets: (Net | undefined)[];
  private readonly powers: Float64Array;
  private readonly basis: Float64Array;
  private readonly places: Int32Array;
  private readonly multinomials: Float64Array;
  /** For each corner i and each α, where c_(α+eᵢ) begins in a net. */
  private readonly raised: Int32Array;

  /** The one evaluator of a finished map. */
  static of(map: PolynomialMap): Jet {
    if (!jets.has(map)) jets.set(map, new Jet(map));
    return jets.get(map) as Jet;
  }

  private constructor(map: PolynomialMap) {
    const { dim, cellCount } = map.mesh;
    const { size, multinomials, raised } = bernstein(dim, map.degree - 1);
    this.map = map;
    this.frames = new Array<undefined>(cellCount).fill(undefined);
    this.nets = Array.from({ length: cellCount }, (_, simplex) => map.nets.get(simplex));
    this.powers = new Float64Array((dim + 1) * map.degree).fill(1);
    this.basis = new Float64Array(size);
    this.places = powerPlaces(dim, map.degree - 1);
    this.multinomials = multinomials;
    this.raised = raised.map((_, k) => dim * raised[(dim + 1) * (k % size) + Math.floor(k / size)]);
  }

  isCurved(simplex: number): boolean {
    return this.nets[simplex] !== undefined;
  }

  get point(): Vector {
    return [this.image[0], this.image[1], this.image[2]];
  }

  /** With dᵢ = Σ c_(α+eᵢ) B_α, over the basis of degree n − 1: d = Σ λᵢdᵢ and ∇d = n Σ dᵢ∇λᵢ. */
  moveTo(simplex: number, x: number, y: number, z = 0): this {
    const { image, jacobian, barycentric, basis, raised: places } = this;
    const { degree, mesh } = this.map;
    const { dim } = mesh;
    const frame = this.place(simplex, x, y, z);
    const net = this.nets[simplex];
    image[0] = image[1] = image[2] = 0;
    for (let k = 0; k < 9; k++) jacobian[k] = k % 4 === 0 ? 1 : 0;
    if (net) this.evaluateBasis();
    for (let i = 0, at = 0; net && i <= dim; i++) {
      // In 2D the third sum takes the second's terms, and is dropped.
      const third = dim - 1;
      let first = 0;
      let second = 0;
      let last = 0;
      for (let a = 0; a < basis.length; a++) {
        const place = places[at++];
        first += basis[a] * net[place];
        second += basis[a] * net[place + 1];
        last += basis[a] * net[place + third];
      }
      for (let r = 0; r < dim; r++) {
        const sum = r === 0 ? first : r === 1 ? second : last;
        image[r] += barycentric[i] * sum;
        for (let c = 0; c < dim; c++) jacobian[3 * r + c] += degree * sum * frame[3 * i + c];
      }
    }
    image[0] += x;
    image[1] += y;
    image[2] += z;
    this.invert();
    return this;
  }

  /** Nanson's formula at the last point: the true n dA = det J · J⁻ᵀN, for a unit of a face with the normal N. */
  areaOf([x, y, z]: Vector): Vector {
    const { inverse: k, determinant } = this;
    const entry = (c: number) => determinant * (k[c] * x + k[3 + c] * y + k[6 + c] * z);
    return [entry(0), entry(1), entry(2)];
  }

  /** J⁻¹ times a vector, at the last point. */
  preimageOf([x, y, z]: Vector): Vector {
    const { inverse: k } = this;
    const entry = (r: number) => k[3 * r] * x + k[3 * r + 1] * y + k[3 * r + 2] * z;
    return [entry(0), entry(1), entry(2)];
  }

  /** The least barycentric coordinate of a point, which is negative outside the simplex. */
  depthIn(simplex: number, x: number, y: number, z = 0): number {
    const { barycentric: l } = this;
    this.place(simplex, x, y, z);
    return Math.min(l[0], l[1], l[2], l[this.map.mesh.dim]);
  }

  private place(simplex: number, x: number, y: number, z: number): Float64Array {
    const { dim } = this.map.mesh;
    const frame = (this.frames[simplex] ??= this.frameOf(simplex));
    const origin = 3 * (dim + 1);
    for (let i = 0; i <= dim; i++) {
      this.barycentric[i] =
        (i === 0 ? 1 : 0) +
        frame[3 * i] * (x - frame[origin]) +
        frame[3 * i + 1] * (y - frame[origin + 1]) +
        frame[3 * i + 2] * (z - frame[origin + 2]);
    }
    return frame;
  }

  private frameOf(simplex: number): Float64Array {
    const corners = cornersOf(this.map.mesh, simplex);
    return Float64Array.from([...barycentricGradients(corners), corners[0]].flat());
  }

  private evaluateBasis(): void {
    const { barycentric, powers, basis, places, multinomials } = this;
    const { degree, mesh } = this.map;
    const corners = mesh.dim + 1;
    for (let i = 0; i < corners; i++) {
      for (let k = i * degree + 1; k < (i + 1) * degree; k++)
        powers[k] = powers[k - 1] * barycentric[i];
    }
    for (let a = 0; a < basis.length; a++) {
      let product = multinomials[a];
      for (let k = corners * a; k < corners * (a + 1); k++) product *= powers[places[k]];
      basis[a] = product;
    }
  }

  private invert(): void {
    const { jacobian: j, inverse } = this;
    inverse[0] = j[4] * j[8] - j[5] * j[7];
    inverse[1] = j[2] * j[7] - j[1] * j[8];
    inverse[2] = j[1] * j[5] - j[2] * j[4];
    inverse[3] = j[5] * j[6] - j[3] * j[8];
    inverse[4] = j[0] * j[8] - j[2] * j[6];
    inverse[5] = j[2] * j[3] - j[0] * j[5];
    inverse[6] = j[3] * j[7] - j[4] * j[6];
    inverse[7] = j[1] * j[6] - j[0] * j[7];
    inverse[8] = j[0] * j[4] - j[1] * j[3];
    this.determinant = j[0] * inverse[0] + j[1] * inverse[3] + j[2] * inverse[6];
    const scale = 1 / this.determinant;
    for (let k = 0; k < 9; k++) inverse[k] *= scale;
  }
}

/** A Taylor polynomial: its coefficients, by ascending degree of their monomials. */
export type Jet = Float64Array;

const known = new Map<string, Jets>();

/** The arithmetic of Taylor polynomials in some variables, which drops what lies beyond an order. */
export class Jets {
  /** For each monomial its degree. The variables themselves follow the constant. */
  readonly degrees: readonly number[];
  readonly order: number;
  /** For each monomial, the places of its products with the first so many. */
  private readonly places: readonly Int32Array[];

  static of(variables: number, order: number): Jets {
    const key = `${variables} ${order}`;
    if (!known.has(key)) known.set(key, new Jets(variables, order));
    return known.get(key) as Jets;
  }

  private constructor(variables: number, order: number) {
    // A monomial's code has its exponents for digits, so that a product's is the sum.
    const base = order + 1;
    const degreeOf = (code: number): number =>
      code && (code % base) + degreeOf(Math.floor(code / base));
    const codes = Array.from({ length: base ** variables }, (_, code) => code)
      .filter((code) => degreeOf(code) <= order)
      .sort((a, b) => degreeOf(a) - degreeOf(b) || a - b);
    const placeOf = new Map(codes.map((code, k) => [code, k]));
    this.order = order;
    this.degrees = codes.map(degreeOf);
    this.places = codes.map((a) =>
      Int32Array.from(
        codes.filter((b) => degreeOf(a) + degreeOf(b) <= order),
        (b) => placeOf.get(a + b) as number,
      ),
    );
  }

  linear(value: number, slopes: readonly number[] = []): Jet {
    const jet = new Float64Array(this.degrees.length);
    jet.set([value, ...slopes]);
    return jet;
  }

  /** a + factor × b. */
  sum(a: Jet, b: Jet, factor = 1): Jet {
    const sum = a.slice();
    for (let i = 0; i < sum.length; i++) sum[i] += factor * b[i];
    return sum;
  }

  product(a: Jet, b: Jet): Jet {
    const product = new Float64Array(a.length);
    for (let i = 0; i < a.length; i++) {
      const places = this.places[i];
      if (a[i] !== 0) for (let j = 0; j < places.length; j++) product[places[j]] += a[i] * b[j];
    }
    return product;
  }

  /** g(a), where `coefficient(k)` is g⁽ᵏ⁾/k! at the value of a. It is asked for k = 0, 1, … in turn. */
  composed(a: Jet, coefficient: (k: number) => number): Jet {
    const change = a.with(0, 0);
    let [sum, power]: Jet[] = [this.linear(coefficient(0)), this.linear(1)];
    for (let k = 1; k <= this.order; k++) {
      power = this.product(power, change);
      sum = this.sum(sum, power, coefficient(k));
    }
    return sum;
  }

  /** aᵖ, which has a given value. It follows degree by degree from a dy = p y da. */
  raised(a: Jet, p: number, value = a[0] ** p): Jet {
    const { degrees } = this;
    const y = this.linear(value);
    for (let i = 0; i < y.length; i++) {
      const places = this.places[i];
      if (i > 0) y[i] /= degrees[i] * a[0];
      for (let j = 1; j < places.length; j++)
        y[places[j]] += y[i] * a[j] * (p * degrees[j] - degrees[i]);
    }
    return y;
  }

  /** The jet with this value whose differential is Σ pᵢ daᵢ, by Euler's theorem on homogeneous functions. */
  integral(value: number, ...terms: (readonly [p: Jet, a: Jet])[]): Jet {
    const { degrees } = this;
    return terms
      .map(([p, a]) =>
        this.product(
          p,
          a.map((own, i) => degrees[i] * own),
        ),
      )
      .reduce((a, b) => this.sum(a, b))
      .map((own, i) => (i === 0 ? value : own / degrees[i]));
  }
}

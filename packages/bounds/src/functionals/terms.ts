/** Bounds on the terms of a function's Taylor series, from the degree 0 on, about any point of a set. */
export type Terms = readonly number[];

export function termsOf(count: number, term: (j: number) => number): Terms {
  const terms = [];
  for (let j = 0; j < count; j++) terms.push(term(j));
  return terms;
}

/** The terms that `few` leaves out are 0. */
export function termProduct(all: Terms, few: Terms): Terms {
  const terms = [];
  for (let j = 0; j < all.length; j++) {
    let sum = 0;
    for (let i = 0; i <= j && i < few.length; i++) if (few[i] > 0) sum += few[i] * all[j - i];
    terms.push(sum);
  }
  return terms;
}

export function binomial(n: number, k: number): number {
  let product = 1;
  for (let i = 0; i < k; i++) product *= (n - i) / (i + 1);
  return product;
}

export function raised(x: number, n: number): number {
  let power = 1;
  for (let i = 0; i < n; i++) power *= x;
  return power;
}

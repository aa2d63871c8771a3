/** One line of a plot. */
export interface Series {
  readonly name: string;
  /** In the order in which they are joined. One that a log scale cannot show is left out. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly dashed?: boolean;
  /** Series of one group share a colour and differ in their markers. */
  readonly group?: string | number;
}

/** A log-log plot, such as error against mesh size. */
export interface Plot {
  readonly title?: string;
  readonly x: { readonly label: string };
  readonly y: { readonly label: string };
  readonly series: readonly Series[];
  /** Orders s of y ∝ xˢ, with their signs. Each is a triangle by the series nearest in slope. */
  readonly slopes?: readonly number[];
}

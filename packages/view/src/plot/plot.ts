/** One line of a plot. */
export interface Series {
  readonly name: string;
  /** In the order in which they are joined. One that a log scale cannot show is left out. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly dashed?: boolean;
  /** Whether each point is marked. Default on. Without marks, a missing point breaks the line. */
  readonly markers?: boolean;
  /** Series of one group share a colour and differ in their markers. */
  readonly group?: string | number;
}

/** A plot, such as error against mesh size. Its scales are logarithmic by default. */
export interface Plot {
  readonly title?: string;
  readonly x: { readonly label: string; readonly scale?: 'log' | 'linear' };
  readonly y: { readonly label: string; readonly scale?: 'log' | 'linear' };
  readonly series: readonly Series[];
  /** On log scales, orders s of y ∝ xˢ, with their signs. Each is drawn as a triangle. */
  readonly slopes?: readonly number[];
}

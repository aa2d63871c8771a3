/** The real domain is the image of the solved one under x + θ(x). These bound θ on one simplex. */
export interface Play {
  /** |θ| and |∇θ|. In a body of revolution, `radial` is the share by which the radius changes. */
  readonly reach: number;
  readonly strain: number;
  readonly radial: number;
  /** The part of the reach that the `exact` equation misses too. */
  readonly blur: number;
  /** The most by which the solved map shortens a length, as a factor. */
  readonly squeeze: number;
  /** Within the simplex, and on the face opposite each of its corners. */
  readonly inside: Stretch;
  readonly sides: readonly Stretch[];
  /**
   * Estimates for a wall that is in doubt by δ, over facets of width w: the shares by which the simplex's
   * volume and that face's area change, and the share of its energy that a ripple δ·sin(πs/w) excites.
   */
  readonly share: number;
  readonly growth: number;
  readonly ripple: number;
  /** Set where the map was eased or very nearly folds, so that those estimates stand in for the bounds too. */
  readonly isFolding?: boolean;
}

/** What θ does on the whole of a simplex or a face. */
export interface Stretch {
  /** The root of the mean of |∇θ|², in the Frobenius norm. */
  readonly rms: number;
  /** At least the first-order change of its true measure, over its straight one. */
  readonly swell: number;
}

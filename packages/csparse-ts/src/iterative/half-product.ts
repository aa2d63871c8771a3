/** A matrix C with C + Cᵀ = PᵀAP, by unsorted block rows that lie one after another in pieces. */
export interface HalfProduct {
  readonly width: number;
  readonly lengths: Int32Array;
  readonly pieces: Piece[];
}

export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly entries: number;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

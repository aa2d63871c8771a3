/** A symmetric positive definite approximation M of a matrix's inverse. */
export interface Preconditioner {
  /** z = M r. */
  apply(r: Float64Array, z: Float64Array): void;
  /** Frees what it holds in kernel memory. */
  dispose(): void;
}

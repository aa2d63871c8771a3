/** A solve that failed on sound input, such as an iteration that did not converge. */
export class SolveError extends Error {
  override readonly name = 'SolveError';
}

/** A value that an invariant guarantees, such as the triangle beside a wall. */
export function present<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('The mesher of shapes broke one of its invariants.');
  return value;
}

/** The function, recomputed only when an argument differs from that of the last call. */
export function remembered<Arguments extends unknown[], Result>(
  compute: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  let last: { args: Arguments; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((argument, i) => Object.is(argument, args[i]))) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}

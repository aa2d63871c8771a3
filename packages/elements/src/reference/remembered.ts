/** Computes once for each list of whole numbers, such as a dimension and a degree. */
export function remembered<Numbers extends (number | undefined)[], Value>(
  compute: (...numbers: Numbers) => Value,
): (...numbers: Numbers) => Value {
  const values = new Map<string, Value>();
  return (...numbers) => {
    const key = numbers.filter((own) => own !== undefined).join();
    if (!values.has(key)) values.set(key, compute(...numbers));
    return values.get(key) as Value;
  };
}

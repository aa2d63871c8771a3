/** The packages that the bundle offers to a user's module, which the bundler fills in. */
declare const SHARED: string;

/**
 * Node's hook on imports. A user's module gets the command's own copy of a seqls package, so that
 * it needs nothing installed, and shares the memory of the kernels.
 */
export function resolve<Context, Resolved>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Resolved,
): Resolved {
  if (!SHARED.split(' ').includes(specifier)) return next(specifier, context);
  return next(new URL(`./${specifier.replace('/', '-')}.js`, import.meta.url).href, context);
}

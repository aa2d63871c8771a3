import type { Elements } from '../elements.ts';
import type { Skeleton } from './skeleton.ts';
import { type SkeletonSolver, skeletonSolver, type SystemOptions } from './solver.ts';

/** Keeps assembled and factorised systems from one solve to the next. Dispose of it after use. */
export class Systems {
  private readonly solvers = new Map<Elements, Map<string, SkeletonSolver>>();

  async get(
    elements: Elements,
    key: string,
    make: () => Promise<SkeletonSolver>,
  ): Promise<SkeletonSolver> {
    const own = this.solvers.get(elements) ?? new Map<string, SkeletonSolver>();
    this.solvers.set(elements, own);
    const solver = own.get(key) ?? (await make());
    own.set(key, solver);
    return solver;
  }

  dispose(): void {
    for (const own of this.solvers.values()) for (const solver of own.values()) solver.dispose();
    this.solvers.clear();
  }
}

export interface SolveOptions extends SystemOptions {
  /** Without it, each solve assembles and factorises its system anew. */
  readonly systems?: Systems;
}

/** Does work with the given systems, or with new ones that last as long as the work. */
export async function withSystems<T>(
  given: Systems | undefined,
  work: (systems: Systems) => Promise<T>,
): Promise<T> {
  const systems = given ?? new Systems();
  try {
    return await work(systems);
  } finally {
    if (!given) systems.dispose();
  }
}

/** Does work with the solver of a skeleton, which is built only if `key` is new on these elements. */
export function withSolver<T>(
  { elements, key, skeleton }: { elements: Elements; key: string; skeleton(): Skeleton },
  options: SolveOptions,
  work: (solver: SkeletonSolver) => Promise<T>,
): Promise<T> {
  return withSystems(options.systems, async (systems) =>
    work(await systems.get(elements, key, () => skeletonSolver(skeleton(), options))),
  );
}

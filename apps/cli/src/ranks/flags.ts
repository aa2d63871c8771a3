import { InputError } from '@seqls/mesh';
import { launchedAs } from '@seqls/petsc';
import type { Engine } from '@seqls/poisson/distributed';
import { choice, integer } from '../input/values.ts';
import { DRAFT_LIST } from '../output/whole.ts';
import { launch } from './launch.ts';
import { joinRanks } from './team.ts';

export interface RankFlags {
  readonly engine?: string;
  readonly ranks?: string;
  readonly petsc?: string;
}

const MOST_RANKS = 100_000;

/** Does some work as one of the ranks, or else starts the ranks that will. */
export async function onRanks(
  flags: RankFlags,
  work: (engine: Engine) => Promise<void>,
): Promise<void> {
  choice('--engine', flags.engine ?? 'petsc', ['petsc']);
  const ranks = integer('--ranks', flags.ranks, 1, MOST_RANKS);
  if (flags.engine === undefined && ranks === undefined) {
    throw new InputError('--petsc needs --ranks, or --engine petsc.');
  }
  const launched = launchedAs();
  // A scheduler's interactive shell counts as one rank, from which more may be started.
  const mayLaunch = (launched?.size ?? 1) === 1 && !process.env[DRAFT_LIST];
  if (ranks !== undefined && mayLaunch) return launch(ranks);
  if (ranks !== undefined && ranks !== (launched?.size ?? 1)) {
    throw new InputError(
      `--ranks asks for ${ranks}, but ${launched?.size ?? 1} have been started already. Use --engine petsc in its place.`,
    );
  }
  const engine = await joinRanks(flags.petsc);
  return engine.together(() => work(engine));
}

// All the work of the playground. Whatever these tasks take and give is plain data.
import type { Mesh, SampledFields } from '@seqls/mesh';
import { writeFields } from '@seqls/mesh/io';
import { type Patches, patchesOf, type Progress, type Report, solve } from '@seqls/poisson';
import { study, type StudyOptions, type StudyRow } from '@seqls/poisson/studies';
import type { Mistake } from '@seqls/problem';
import { expose } from 'comlink';
import { type Input, meshOf, problemOf, settingsOf } from './input.ts';
import { mistakesOf } from './mistakes.ts';

export type Outcome<T> = { readonly value: T } | { readonly mistakes: readonly Mistake[] };

export interface Solved {
  readonly mesh: Mesh;
  readonly fields: SampledFields;
  readonly report: Report;
}

/** About how many pieces the cells are cut into for drawing, which the page's own thread does. */
const PIECES = 40_000;

async function outcomeOf<T>({ text }: Input, work: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { mistakes: mistakesOf(error, text) };
  }
}

function subdivisionsFor({ dim, cellVertices, cellCount, simplicial }: Mesh): number {
  const pieces = simplicial ? cellCount : cellVertices.indices.length * (dim - 1);
  return Math.max(1, Math.min(4, Math.floor((PIECES / pieces) ** (1 / dim))));
}

let patches: Promise<Patches> | undefined;

const tasks = {
  solve: (input: Input, onProgress: (progress: Progress) => void) =>
    outcomeOf(input, async (): Promise<Solved> => {
      const solution = await solve({ ...(await problemOf(input)), onProgress });
      const { mesh, report } = solution;
      return { mesh, report, fields: solution.sample({ subdivisions: subdivisionsFor(mesh) }) };
    }),

  study: (
    input: Input,
    options: StudyOptions,
    onProgress: (progress: Progress) => void,
    onRow: (row: StudyRow) => void,
  ) =>
    outcomeOf(input, async () =>
      study({ ...(await problemOf(input)), onProgress }, { ...options, onRow }),
    ),

  /** Makes `patch` refer to this problem, on the mesh where its solution lies. */
  inspect(text: string, mesh: Mesh): void {
    patches?.then(({ dispose }) => dispose()).catch(() => undefined);
    patches = patchesOf({ ...settingsOf(text), mesh });
  },

  async patch(cell: number, axis: number) {
    const found = await patches;
    return found && { cells: found.patch(cell), fields: found.basisFunction(cell, axis) };
  },

  meshFiles: (input: Input) => outcomeOf(input, async () => (await meshOf(input)).sources),

  vtu: (fields: SampledFields) => new Blob([...writeFields(fields, 'vtu')] as BlobPart[]),
};

export type Tasks = typeof tasks;
expose(tasks);

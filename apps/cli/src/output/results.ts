import type { SampledFields } from '@seqls/mesh';
import { FIELD_FORMATS, writeFields } from '@seqls/mesh/io';
import type { Problem, Solution } from '@seqls/poisson';
import { jsonText } from '../display/terminal.ts';
import type { Job } from '../input/job.ts';
import { integer } from '../input/values.ts';
import { checkLine, lineCsv, lineOf } from './lines.ts';
import type { Outputs, Target } from './outputs.ts';
import { draw, PICTURE_FORMATS, type PictureFlags, pictureOptions } from './pictures.ts';
import type { Content } from './whole.ts';

const FORMATS = [...FIELD_FORMATS, 'json', ...PICTURE_FORMATS] as const;

export interface ResultFlags extends PictureFlags {
  readonly out?: readonly string[];
  readonly line?: readonly string[];
  readonly linePoints?: string;
  readonly subdivisions?: string;
  readonly title?: string;
}

/** A file to write once there is a solution. */
export interface Result {
  readonly target: Target;
  make(solution: Solution): Content | Promise<Content>;
}

interface Request {
  readonly job: Job;
  readonly problem: Problem;
  readonly flags: ResultFlags;
  readonly outputs: Outputs;
}

/** Checks every file that the flags, or else the problem file, ask for. */
export function planResults(request: Request): Result[] {
  return [...planFiles(request), ...planLines(request)];
}

function planFiles({ job, problem, flags, outputs }: Request): Result[] {
  const claim = (path: string) => outputs.claim(path, FORMATS);
  const targets =
    flags.out?.map(claim) ??
    [job.keys.out ?? []].flat().map((path, i) => job.under(`out[${i}]`, () => claim(path)));
  const pictures = targets.filter(({ format }) => PICTURE_FORMATS.some((f) => f === format));
  const options = pictureOptions(flags, pictures.length, problem);
  const subdivisions = integer('--subdivisions', flags.subdivisions, 1, 32);
  let sampled: SampledFields | undefined;

  return targets.map((target) => ({
    target,
    make(solution) {
      const { format } = target;
      if (format === 'json') return jsonText(solution.report);
      const fields = (sampled ??= solution.sample({ subdivisions }));
      return format === 'png' || format === 'svg' || format === 'html'
        ? draw(
            format,
            { mesh: solution.mesh, fields, title: flags.title },
            options[pictures.indexOf(target)],
          )
        : writeFields(fields, format);
    },
  }));
}

function planLines({ job, problem, flags, outputs }: Request): Result[] {
  const points = integer('--line-points', flags.linePoints, 2, 10_000_000);
  return (flags.line?.map(lineOf) ?? job.keys.lines ?? []).map((given, i) => {
    const line = { ...given, points: points ?? given.points ?? 101 };
    const claim = (): Target => {
      checkLine(problem.mesh, line);
      return outputs.claim(line.out, ['csv']);
    };
    const target = flags.line ? claim() : job.under(`lines[${i}]`, claim);
    return { target, make: (solution) => lineCsv(solution, line) };
  });
}

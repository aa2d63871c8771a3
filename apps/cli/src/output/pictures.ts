import { InputError } from '@seqls/mesh';
import type { Problem } from '@seqls/poisson';
import type { Cut, PictureOptions, Scene } from '@seqls/view';
import { choice, integer, numberOrText, optional, refuse } from '../input/values.ts';
import type { Content } from './whole.ts';

export const PICTURE_FORMATS = ['png', 'svg', 'html'] as const;

export interface PictureFlags {
  readonly field?: readonly string[];
  readonly arrows?: string;
  readonly meshLines?: boolean;
  readonly cut?: string;
  readonly width?: string;
  readonly theme?: string;
}

/** The options of each picture. The nth takes the nth `--field`, or else the last. */
export function pictureOptions(
  flags: PictureFlags,
  pictures: number,
  problem: Problem,
): PictureOptions[] {
  const fields = (flags.field ?? []).map((text) => fieldNamed(text, problem));
  if (fields.length > pictures) {
    throw new InputError('--field: each needs a picture. Add one, as in --out flux.png.');
  }
  const options: PictureOptions = {
    arrows: optional(flags.arrows, (text) => {
      return choice('--arrows', text, ['flux', 'velocity', 'none']) !== 'none' && text;
    }),
    meshLines: flags.meshLines,
    cut: optional(flags.cut, (text) => cutAt(text, problem)),
    width: integer('--width', flags.width, 240, 4000),
    theme: optional(flags.theme, (text) => choice('--theme', text, ['light', 'dark'])),
  };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Array.from({ length: pictures }, (_, i) => ({
    ...Object.fromEntries(given),
    field: fields[i] ?? fields.at(-1),
  }));
}

function fieldNamed(text: string, { pressure, estimate }: Problem): string {
  const field = choice('--field', text, ['pressure', 'flux', 'velocity', 'estimate', 'mesh']);
  if ((field === 'pressure' && pressure === 'none') || (field === 'estimate' && estimate === false))
    throw new InputError(`--field: the ${field} is turned off, so it cannot be drawn.`);
  return field;
}

function cutAt(text: string, { mesh }: Problem): Cut | false {
  if (mesh.dim === 2) throw new InputError('--cut: only a 3D mesh can be cut.');
  if (text === 'none') return false;
  const [, normal, share = '0.5'] = /^([xyz])(?:=(.*))?$/.exec(text) ?? [];
  const at = numberOrText(share);
  if (normal && typeof at === 'number' && at >= 0 && at <= 1) return { normal, at } as Cut;
  return refuse('--cut', 'none, or an axis and a share of the box from 0 to 1, as in z=0.3', text);
}

export async function draw(
  format: (typeof PICTURE_FORMATS)[number],
  scene: Scene,
  options: PictureOptions,
): Promise<Content> {
  const { renderHtml, renderPng, renderSvg } = await import('@seqls/view');
  return { png: renderPng, svg: renderSvg, html: renderHtml }[format](scene, options);
}

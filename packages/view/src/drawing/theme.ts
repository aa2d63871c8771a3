import { InputError } from '@seqls/mesh';

/** The colours of everything that is not data. */
export interface Theme {
  readonly background: string;
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  /** A body that shows no field. */
  readonly blank: string;
  readonly accent: string;
  /** The series of a plot. */
  readonly palette: readonly string[];
}

const themes = {
  light: {
    background: '#ffffff',
    ink: '#1f2430',
    muted: '#636b7a',
    grid: '#e4e7ec',
    blank: '#e9edf3',
    accent: '#e8590c',
    palette: '#0072b2 #d55e00 #009e73 #b5539b #b8860b #3aa0d8 #5f4bb6 #555555'.split(' '),
  },
  dark: {
    background: '#1b1b1f',
    ink: '#e3e4e8',
    muted: '#9da2ad',
    grid: '#33343b',
    blank: '#3c404b',
    accent: '#ff922b',
    palette: '#4dabf7 #ff8a4c #38d9a9 #f08ccb #f2c94c #99e9f2 #b197fc #bbbbbb'.split(' '),
  },
} satisfies Record<string, Theme>;

export function themeNamed(name: keyof typeof themes = 'light'): Theme {
  if (Object.hasOwn(themes, name)) return themes[name];
  throw new InputError(`There is no theme "${name}". Use "light" or "dark".`);
}

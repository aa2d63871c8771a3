import { childKey, type Mistake } from '../mistakes.ts';
import { type Lexeme, lexemesOf, type Syntax, unquoted } from './lexemes.ts';

/** No key of a problem lies deeper than this. */
const DEEPEST = 8;

/** A table or list that is open. A list counts its items. */
interface Container {
  readonly key: string;
  index?: number;
}

/** Where each key, and each item of a list, is first written. */
export function placesOf(text: string, syntax: Syntax): Map<string, Lexeme> {
  const places = new Map<string, Lexeme>();
  const note = (key: string, lexeme: Lexeme) => places.has(key) || places.set(key, lexeme);
  const tableCounts = new Map<string, number>();
  const open: Container[] = [{ key: '' }];
  let key = '';
  let depth = 0;
  let state: 'key' | 'header' | 'value' = syntax === 'toml' ? 'key' : 'value';

  const startEntry = () => {
    const container = open[open.length - 1];
    key =
      container.index === undefined ? container.key : childKey(container.key, container.index++);
    state = container.index === undefined ? 'key' : 'value';
    depth = 0;
  };

  const lexemes = lexemesOf(text, syntax);
  for (const [i, lexeme] of lexemes.entries()) {
    const mark = lexeme.text;
    if (open.length > DEEPEST) break;
    if (mark === '\n') {
      if (open.length === 1) startEntry();
    } else if (mark === ',') startEntry();
    else if (mark === '=' || mark === ':') state = 'value';
    else if (mark === '[' && state !== 'value') [state, key] = ['header', ''];
    else if (mark === ']' && state === 'header') {
      if (lexemes[i - 1].text === ']') {
        const index = tableCounts.get(key) ?? 0;
        tableCounts.set(key, index + 1);
        note((key = childKey(key, index)), { ...lexeme, column: 1 });
      }
      open[0] = { key };
    } else if (mark === ']' || mark === '}') {
      if (open.length > 1) [{ key }] = open.splice(-1);
      state = 'value';
    } else if (state === 'value') {
      note(key, lexeme);
      if (mark !== '[' && mark !== '{') continue;
      open.push({ key, index: mark === '[' ? 0 : undefined });
      startEntry();
    } else if (mark !== '.' && depth++ < DEEPEST) {
      note((key = childKey(key, unquoted(mark) ?? mark.replace(/^'|'$/g, ''))), lexeme);
    }
  }
  places.delete('');
  return places;
}

/** Gives each mistake the place of its key, or of the nearest table above it, and sorts by line. */
export function placed(
  mistakes: readonly Mistake[],
  places: ReadonlyMap<string, Lexeme>,
): Mistake[] {
  const withPlace = (mistake: Mistake): Mistake => {
    const steps = mistake.key.match(/\.?(?:[\w-]+|"(?:[^"\\]|\\.)*")|\[\d+\]/g) ?? [];
    const place = steps.map((_, i) => places.get(steps.slice(0, i + 1).join(''))).findLast(Boolean);
    return place && !mistake.line
      ? { ...mistake, line: place.line, column: place.column }
      : mistake;
  };
  return mistakes.map(withPlace).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

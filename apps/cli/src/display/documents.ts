import { aligned, type Table } from './table.ts';

const markdownText = (text: string): string => text.replace(/[\\`*_|<>[\]]/g, '\\$&');

/** A table in GitHub's Markdown. */
export function markdown({ title, header, groups, labels = 0, notes = [] }: Table): string {
  const rows = [header, ...groups.flat()].map((row) => row.map(markdownText));
  const [head, ...body] = aligned([...rows, header.map(() => '---')], labels);
  const rule = head.map(({ length }, k) => '-'.repeat(length - 1) + (k < labels ? '-' : ':'));
  const lines = [head, rule, ...body.slice(0, -1)].map((row) => `| ${row.join(' | ')} |`);
  const paragraphs = [
    ...(title ? [`**${markdownText(title)}**`] : []),
    lines.join('\n'),
    ...notes.map(markdownText),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

const LATEX: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '−': '$-$',
  π: '$\\pi$',
  θ: '$\\theta$',
  L2: '$L^2$',
};

const latexText = (text: string): string =>
  text.replace(/[\\^~−πθ#$%&_{}]|\bL2\b/g, (sign) => LATEX[sign] ?? `\\${sign}`);

/** A table in LaTeX that needs no package. */
export function latex({ title, header, groups, labels = 0, notes = [] }: Table): string {
  const line = (row: readonly string[]): string => `    ${row.map(latexText).join(' & ')} \\\\`;
  const caption = latexText([title && `${title}.`, ...notes].filter(Boolean).join(' '));
  return [
    '\\begin{table}',
    '  \\centering\\small',
    `  \\begin{tabular}{${header.map((_, k) => (k < labels ? 'l' : 'r')).join('')}}`,
    ...[[header], ...groups].flatMap((rows) => ['    \\hline', ...rows.map(line)]),
    '    \\hline',
    '  \\end{tabular}',
    `  \\caption{${caption}}`,
    '\\end{table}\n',
  ].join('\n');
}

/** The flags that have a list on the page, and the labels of those lists. */
const CONTROLS: Partial<Record<string, string>> = {
  degree: 'Degree',
  flux: 'Flux space',
  pressure: 'Pressure space',
  method: 'Method',
  tolerance: 'Tolerance',
};

const FLAG = /(?<![\w"-])`?--([a-z]+(?:-[a-z]+)*)(?: (\d[\d.e-]*\d|\d|[A-Z]+\b))?`?/g;
const WORD_FLAG = /(?<![\w"-])`?--(flux|pressure|method|scheme|solver) ([a-z]+)`?/g;

/** A message with the page's controls and the text's keys in place of the command line's flags. */
export function inPageTerms(message: string): string {
  const reworded = (_: string, flag: string, value?: string) => {
    const key = flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const control = CONTROLS[flag];
    if (control) return `${value ? `${value} in ` : ''}the list “${control}”`;
    const typed =
      value && /^[a-z]/.test(value) ? `"${value}"` : (value ?? (key === 'merge' ? 'true' : '…'));
    return `${key} = ${typed} in the text`;
  };
  return message.replace(WORD_FLAG, reworded).replace(FLAG, reworded);
}

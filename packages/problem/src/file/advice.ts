export const BACKSLASH = 'a backslash starts an escape. Write / between folders.';
export const UNCLOSED_QUOTE = 'a quotation mark is not closed on this line.';

/** What is wrong with a value that was typed without quotes, where that can be told. */
export function bareValueAdvice(value: string): string | undefined {
  if (value === '') return 'the value is missing.';
  if (/^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i.test(value)) {
    const whole = /^[-+]?[1-9]\d{0,2},\d{3}$/.test(value)
      ? `, or ${value.replace(',', '')} if it separates thousands`
      : '';
    return `${value} looks like a decimal comma. Write ${value.replace(',', '.')}${whole}.`;
  }
  if (
    /^[-+]?\d{1,3}(?:[,.' \u2019]\d{3})+(?:[.,]\d+)?$/.test(value) &&
    Number.isNaN(Number(value))
  ) {
    return `write ${value} with no thousands separator, and with a point in place of any decimal comma.`;
  }
  if (/^[-+]?(?:nan|inf|infinity)$/i.test(value)) return `${value} is not a finite number.`;
  if (/^(?:true|false|yes|no)$/i.test(value)) return 'write true or false, in lower case.';
  if (/^[-+.\d]/.test(value) && Number.isFinite(Number(value))) {
    const number = Number(value);
    const plain = Math.abs(number) > 1e15 ? number.toExponential() : String(number);
    return plain === value ? undefined : `write ${value} as ${plain}.`;
  }
  if (/^[^;]*;$/.test(value)) return 'leave out the semicolon.';
  if (/^[[{"']/.test(value) || value.length > 200) return undefined;
  if (/^[-+]?\d[\d.]*\s*(?:[%°]|\s\p{L})/u.test(value))
    return `give ${value} as a number without a unit.`;
  return `a formula, name or path needs double quotes: "${value}".`;
}

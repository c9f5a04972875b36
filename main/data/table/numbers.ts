/** A cell that reads as a number under one decimal mark or both. */
export interface WrittenNumber {
  /** Its value if the decimal mark is a point; NaN if it cannot be. */
  point: number;
  /** Its value if the decimal mark is a comma; NaN if it cannot be. */
  comma: number;
  /** "%", a currency, or "". */
  unit: string;
}

const currency = '(?:[A-Z]{1,2}\\$|\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč)';
const written = new RegExp(
  `^(?<open>\\(?)(?<lead>[-+]?) ?(?<before>${currency})? ?(?<inner>[-+(]?)` +
    `(?<digits>[\\d.,](?:[\\d.,' ]*\\d)?\\.?)(?:[eE](?<exponent>[-+]?\\d{1,4}))?` +
    ` ?(?<after>%|${currency})?(?<close>[-)]?)$`,
  'u',
);

const grammar = (decimal: string, group: string) =>
  new RegExp(
    `^(?:\\d*|[1-9]\\d{0,2}([${group}' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3})(?:${decimal}\\d*)?$`,
  );
const withPoint = grammar('\\.', ',');
const withComma = grammar(',', '\\.');

/** East Asian keyboards type digits and punctuation at full width. */
const narrow = (cell: string) => cell.replace(/[！-～]/g, (character) => character.normalize('NFKC'));

/** Reads signs, accountants' brackets, grouping, exponents, percentages and currencies. */
export function parseNumber(cell: string): WrittenNumber | undefined {
  if (cell.length > 400 || !/[\d０-９]/.test(cell)) return undefined;
  const plain = narrow(cell).replace(/\s+/g, ' ').replace(/[−–]/g, '-').replace(/’/g, "'");
  const parts = written.exec(plain)?.groups;
  if (!parts || (parts.before && parts.after)) return undefined;
  const sign = parts.open + parts.lead + parts.inner + parts.close;
  if (!['', '+', '-', '()'].includes(sign)) return undefined;

  const unit = parts.before ?? parts.after ?? '';
  // Moving the exponent gives 0.07 for 7%, where dividing would not always give the nearest number.
  const exponent = Number(parts.exponent ?? 0) - (unit === '%' ? 2 : 0);
  const value = (digits: string) => {
    const size = Number(`${digits}e${exponent}`);
    if (!Number.isFinite(size)) return Number.NaN;
    return sign === '' || sign === '+' ? size : 0 - size;
  };
  const { digits } = parts;
  const point = withPoint.test(digits) ? value(digits.replace(/[,' ]/g, '')) : Number.NaN;
  const comma = withComma.test(digits) ? value(digits.replace(/[.' ]/g, '').replace(',', '.')) : Number.NaN;
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma, unit };
}

/** Digits that name something: a code with leading zeros, such as 007 or 01.10, or a telephone number. */
export const isCode = (cell: string): boolean => /^([0０][\d０-９]+(\.\d+)?|\+\d{10,})$/.test(cell);

/** A whole number that a Float would round. */
export const hasTooManyDigits = (cell: string): boolean =>
  cell.length > 15 &&
  /^[-+]?[\d,' ]+$/.test(narrow(cell)) &&
  !/^[-+]?\d+,\d+$/.test(cell) &&
  !Number.isSafeInteger(Number(narrow(cell).replace(/[,' ]/g, '')));

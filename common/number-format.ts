/** Python's format mini-language: `[[fill]align][sign][z][#][0][width][grouping][.precision][type]`. */
export interface Format {
  fill?: string;
  align?: string;
  sign?: string;
  positiveZero: boolean;
  alternate: boolean;
  zeroPad: boolean;
  width: number;
  grouping?: string;
  precision?: number;
  type?: string;
}

const grammar = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d{1,4})?([,_])?(?:\.(\d{1,3}))?([bcdeEfFgGnosxX%])?$/su;
const radixes: Record<string, number | undefined> = { b: 2, o: 8, d: 10, x: 16, X: 16 };

export function parseFormat(spec: string): Format | undefined {
  const match = grammar.exec(spec);
  if (!match) return undefined;
  const [, fill, align, sign, z, hash, zero, width = 0, grouping, precision, type] = match;
  if (grouping && type && (grouping === ',' ? 'bcnosxX' : 'cns').includes(type)) return undefined;
  if (precision && type && 'bcdoxX'.includes(type)) return undefined;
  const flags = { positiveZero: !!z, alternate: !!hash, zeroPad: !!zero };
  return { fill, align, sign, ...flags, width: +width, grouping, precision: precision ? +precision : undefined, type };
}

/** `num_to_str`: the shortest digits that read back as `value`, and `.0` after a whole Float. */
export function numberText(value: number, isFloat: boolean): string {
  const text = String(value);
  return isFloat && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** Python's `format(value, spec)`. Throws, in the author's words, when `spec` does not suit the value. */
export function applyFormat(value: number | string, isFloat: boolean, spec: string): string {
  const format = parseFormat(spec);
  if (!format) throw new Error(`\`${spec}\` is not a format.`);
  const unsuited = (wanted: string, got: string) =>
    new Error(`The format \`${spec}\` needs ${wanted}, but got ${got}.`);
  const { type, precision, sign, alternate } = format;
  if (typeof value === 'string') {
    if ((type ?? 's') !== 's' || sign || alternate || format.grouping || format.positiveZero || format.align === '=') {
      throw unsuited('a number', `the text ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`);
    }
    return pad('', [...value].slice(0, precision).join(''), format, '<');
  }
  const got = `the ${isFloat ? 'Float' : 'Int'} ${numberText(value, isFloat)}`;
  if (type === 's') throw unsuited('text', got);
  const whole = type && type !== 'n' ? type === 'c' || type in radixes : !isFloat;
  if (whole && isFloat) throw unsuited('an Int', `${got}. Use \`.0f\` to round it`);
  if (whole && (precision !== undefined || format.positiveZero)) throw unsuited('a Float or a final `f`', got);
  if (type === 'c') {
    if (value < 0 || value > 0x10ffff || sign || alternate) throw unsuited("a character's code", got);
    return pad('', String.fromCodePoint(value), format, '>');
  }

  const size = Math.abs(value) * (type === '%' ? 100 : 1);
  if (!Number.isFinite(size)) throw unsuited('a smaller number', got);
  const radix = radixes[type ?? 'd'] ?? 10;
  const body = whole ? size.toString(radix) : floatText(size, format);
  const negativeZero = isFloat && Object.is(value, -0);
  const negative = (value < 0 || negativeZero) && !(format.positiveZero && !/^[^e]*[1-9]/.test(body));
  const prefix = (negative ? '-' : (sign ?? '').replace('-', '')) + (alternate && radix !== 10 ? `0${type}` : '');
  const grouped = group(body, whole ? body.length : body.search(/\D|$/), radix, format, prefix.length);
  return pad(prefix, type && 'XEG'.includes(type) ? grouped.toUpperCase() : grouped, format, '>');
}

function floatText(size: number, { type, precision, alternate }: Format): string {
  const point = (text: string) => (alternate && !text.includes('.') ? `${text}.` : text);
  const power = (exponent: number) => `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  const kind = type?.toLowerCase();
  if (kind === 'f' || kind === '%') return point(fixed(size, precision ?? 6)) + (kind === '%' ? '%' : '');
  if (kind === 'e') {
    const [digits, exponent] = significant(size, (precision ?? 6) + 1);
    return point(withPoint(digits, digits.length - 1)) + power(exponent);
  }
  const shortest = !kind && precision === undefined;
  const count = Math.max(1, precision ?? 6);
  const [mantissa, shortExponent] = size.toExponential().split('e');
  const [digits, exponent] = shortest ? [mantissa.replace('.', ''), +shortExponent] : significant(size, count);
  const trim = (text: string) => (alternate || !text.includes('.') ? text : text.replace(/\.?0*$/, ''));
  if (exponent < -4 || exponent >= (shortest ? 16 : kind ? count : count - 1)) {
    return point(trim(withPoint(digits, digits.length - 1))) + power(exponent);
  }
  const text = trim(withPoint(digits, digits.length - 1 - exponent));
  return kind || text.includes('.') ? point(text) : `${text}.0`;
}

/** `size * 10 ** places`, exactly, rounded half to even. JavaScript's own `toFixed` rounds ties up. */
function scaled(size: number, places: number): bigint {
  let doublings = 0n;
  let whole = size;
  for (; !Number.isInteger(whole); whole *= 2) doublings += 1n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  const denominator = 10n ** BigInt(Math.max(-places, 0)) * 2n ** doublings;
  const quotient = numerator / denominator;
  const excess = (numerator % denominator) * 2n - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

const fixed = (size: number, places: number) => withPoint(String(scaled(size, places)), places);

function significant(size: number, count: number): [digits: string, exponent: number] {
  if (size === 0) return ['0'.repeat(count), 0];
  const exponent = +size.toExponential(100).split('e')[1];
  const digits = String(scaled(size, count - 1 - exponent));
  return [digits.slice(0, count), exponent + digits.length - count];
}

function withPoint(digits: string, places: number): string {
  if (places <= 0) return digits + '0'.repeat(-places);
  const padded = digits.padStart(places + 1, '0');
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** Groups the first `length` digits of `body`. Zeros that pad it are grouped too. */
function group(body: string, length: number, radix: number, format: Format, prefixLength: number): string {
  const { grouping, zeroPad, fill = zeroPad ? '0' : ' ', align = zeroPad ? '=' : '>' } = format;
  if (!grouping) return body;
  const step = radix === 10 ? 3 : 4;
  const width = fill === '0' && align === '=' ? format.width - prefixLength - (body.length - length) : 0;
  let text = body.slice(length);
  for (let count = 0, used = 0; count < length || used < width; count++) {
    const separator = count > 0 && count % step === 0 ? grouping : '';
    text = (body[length - 1 - count] ?? '0') + separator + text;
    used += 1 + separator.length;
  }
  return text;
}

function pad(prefix: string, body: string, format: Format, usual: '<' | '>'): string {
  const { zeroPad, fill = zeroPad ? '0' : ' ', align = zeroPad && usual === '>' ? '=' : usual } = format;
  const room = Math.max(0, format.width - prefix.length - [...body].length);
  if (align === '=') return prefix + fill.repeat(room) + body;
  const before = align === '>' ? room : align === '^' ? room >> 1 : 0;
  return fill.repeat(before) + prefix + body + fill.repeat(room - before);
}

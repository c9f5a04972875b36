import { applyFormat } from '../../../../common/number-format.ts';
import { Fault } from '../../fault.ts';
import { BOOLEAN, FLOAT, STRING } from '../../graph/vertex.ts';
import { phrase } from '../../values/mismatch.ts';
import { derivedNumber, expectInt, expectNumber, stringOf } from '../../values/scalars.ts';
import type { Native } from '../definition.ts';

export const toInt =
  (compute: (x: number) => number): Native =>
  (g, site, x) =>
    derivedNumber(g, site, compute(expectNumber(g, site, x)), false, x, 0);

export const toFloat =
  (compute: (x: number) => number, domain?: { holds(x: number): boolean; words: string }): Native =>
  (g, site, x) => {
    const value = expectNumber(g, site, x);
    if (domain && !domain.holds(value)) {
      throw new Fault(site, `\`${g.sites[site].operation}\` needs ${domain.words}, but got ${value}.`, undefined, [x]);
    }
    return derivedNumber(g, site, compute(value), true, x, 0);
  };

export const absolute: Native = (g, site, x) =>
  derivedNumber(g, site, Math.abs(expectNumber(g, site, x)), g.kind(x) === FLOAT, x, 0);

export function roundHalfToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export const roundTo: Native = (g, site, digits, x) => {
  const places = expectInt(g, site, digits);
  let value = expectNumber(g, site, x);
  if (places < 0) value = places < -308 ? 0 : roundHalfToEven(value / 10 ** -places) * 10 ** -places;
  else if (places <= 20 && !Number.isInteger(value)) value = Number(applyFormat(value, true, `.${places}f`));
  return derivedNumber(g, site, value + 0, g.kind(x) === FLOAT, digits, x);
};

const conversion =
  (isFloat: boolean, form: RegExp, hint: string): Native =>
  (g, site, x) => {
    let value: number;
    if (g.kind(x) === STRING) {
      const text = stringOf(g, x).trim();
      if (!form.test(text))
        throw new Fault(site, `\`${g.sites[site].operation}\` cannot read ${phrase(g, x)}.`, hint, [x]);
      value = Number(text);
    } else value = g.kind(x) === BOOLEAN ? g.c(x) : expectNumber(g, site, x);
    return derivedNumber(g, site, isFloat ? value : Math.trunc(value), isFloat, x, 0);
  };

export const int = conversion(false, /^[+-]?\d+$/, 'It reads digits, such as "42". For "4.2", use `float`.');
export const float = conversion(
  true,
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  'It reads numbers such as "-4.2" and "1e3".',
);

import { negate, quotient, remainder } from '../values/arithmetic.ts';
import { area } from './definition.ts';
import { absolute, float, int, roundHalfToEven, roundTo, toFloat, toInt } from './native/numbers.ts';

export const numbers = area('Numbers', {
  'abs(x)': { summary: 'The size of `x`, without its sign.', example: ['abs(-3)', '3'], native: absolute },
  'negate(x)': { summary: 'The same as `-x`.', example: ['map(negate, [1, -2])', '[-1, 2]'], native: negate },
  'max(a, b)': {
    summary: 'The greater of two values, or `b` on a tie. For a list, use `maximum`.',
    example: ['max(3, 5)', '5'],
    source: 'def max(a, b): a if a > b else b',
  },
  'min(a, b)': {
    summary: 'The lesser of two values, or `b` on a tie. For a list, use `minimum`.',
    example: ['min(3, 5)', '3'],
    source: 'def min(a, b): a if a < b else b',
  },
  'compare(a, b)': {
    summary: '`LT`, `EQ` or `GT`, as `a` is less than, equal to or greater than `b`.',
    example: ['compare(3, 5)', 'LT'],
    source: 'def compare(a, b): GT if a > b else LT if a < b else EQ',
  },
  'floor(x)': { summary: 'Rounds down to an Int.', example: ['floor(-2.5)', '-3'], native: toInt(Math.floor) },
  'ceiling(x)': { summary: 'Rounds up to an Int.', example: ['ceiling(2.1)', '3'], native: toInt(Math.ceil) },
  'round(x)': {
    summary: 'The nearest Int. As in Python, a half goes to the even one.',
    example: ['[round(2.5), round(3.5)]', '[2, 4]'],
    native: toInt(roundHalfToEven),
  },
  'round_to(digits, x)': {
    summary: 'Rounds to a number of decimal places. With negative `digits` it rounds to tens, hundreds and so on.',
    example: ['[round_to(1, 2.26), round_to(-2, 1234)]', '[2.3, 1200]'],
    native: roundTo,
  },
  'ceiling_to_nearest(x, step)': {
    summary: 'Rounds up to a multiple of `step`.',
    example: ['ceiling_to_nearest(12.5, 5)', '15'],
    source: 'def ceiling_to_nearest(x, step): ceiling(x / step) * step',
  },
  'quot(a, b)': {
    summary: 'Divides and rounds towards zero. `//` rounds down.',
    example: ['-7 |quot| 2', '-3'],
    native: quotient,
    notation: 'infix',
  },
  'rem(a, b)': {
    summary: 'What `quot` leaves over. It has the sign of `a`.',
    example: ['rem(-7, 2)', '-1'],
    native: remainder,
    notation: 'infix',
  },
  'sqrt(x)': {
    summary: 'The square root.',
    example: ['sqrt(16)', '4.0'],
    native: toFloat(Math.sqrt, { holds: (x) => x >= 0, words: 'a number that is not negative' }),
  },
  'exp(x)': { summary: 'e to the power `x`.', example: ['exp(0)', '1.0'], native: toFloat(Math.exp) },
  'log(x)': {
    summary: 'The natural logarithm.',
    example: ['log(1)', '0.0'],
    native: toFloat(Math.log, { holds: (x) => x > 0, words: 'a number above zero' }),
  },
  'log_base(base, x)': {
    summary: 'The logarithm of `x` to a base.',
    example: ['log_base(2, 8)', '3.0'],
    source: 'def log_base(base, x): log(x) / log(base)',
  },
  'sin(x)': { summary: 'The sine of an angle in radians.', example: ['sin(pi / 2)', '1.0'], native: toFloat(Math.sin) },
  'cos(x)': { summary: 'The cosine of an angle in radians.', example: ['cos(0)', '1.0'], native: toFloat(Math.cos) },
  pi: {
    summary: "A circle's circumference over its diameter.",
    example: ['round_to(2, pi)', '3.14'],
    constant: Math.PI,
  },
  'int(x)': {
    summary: 'An Int from text or a Boolean, or from a Float by dropping its fraction.',
    example: ['[int("42"), int(-2.7), int(True)]', '[42, -2, 1]'],
    native: int,
  },
  'float(x)': { summary: 'A Float from text, an Int or a Boolean.', example: ['float("2.5")', '2.5'], native: float },
});

import { Fault } from '../fault.ts';
import { show } from '../values/show.ts';
import { textOf } from '../values/text.ts';
import { area } from './definition.ts';

export const functions = area('Functions', {
  'id(x)': { summary: 'Gives `x` back.', example: ['id(3)', '3'], source: 'def id(x): x', mayReturnFunction: true },
  'const(x, ignored)': {
    summary: 'Gives `x`, whatever the second argument is.',
    example: ['map(const(0), [4, 7])', '[0, 0]'],
    source: 'def const(x, _): x',
    mayReturnFunction: true,
  },
  'compose(f, g, x)': {
    summary: '`f(g(x))`.',
    example: ['map(compose(negate, abs), [4, -7])', '[-4, -7]'],
    source: 'def compose(f, g, x): f(g(x))',
    mayReturnFunction: true,
  },
  'flip(f, x, y)': {
    summary: '`f(y, x)`.',
    example: ['flip((-), 1, 5)', '4'],
    source: 'def flip(f, x, y): f(y, x)',
    mayReturnFunction: true,
  },
  'on(op, key, x, y)': {
    summary: '`op(key(x), key(y))`.',
    example: ['on((==), abs, 2, -2)', 'True'],
    source: 'def on(op, key, x, y): op(key(x), key(y))',
    mayReturnFunction: true,
  },
  'curry(f, x, y)': {
    summary: 'Calls a function of a pair with two arguments.',
    example: ['curry(fst, 1, 2)', '1'],
    source: 'def curry(f, x, y): f((x, y))',
    mayReturnFunction: true,
  },
  'uncurry(f, pair)': {
    summary: 'Calls a function of two arguments with the halves of a pair.',
    example: ['uncurry((-), (5, 1))', '4'],
    source: 'def uncurry(f, (x, y)): f(x, y)',
    mayReturnFunction: true,
  },
  'prod(f, g, x)': {
    summary: 'The pair `(f(x), g(x))`.',
    example: ['prod(id, negate, 3)', '(3, -3)'],
    source: 'def prod(f, g, x): (f(x), g(x))',
  },
  'error(message)': {
    summary: 'Stops the run with a message.',
    example: ['1 if 2 > 0 else error("no rows")', '1'],
    native: (g, site, message) => {
      throw new Fault(site, textOf(g, site, message), undefined, [message]);
    },
    mayReturnFunction: true,
  },
  'debug_log(x)': {
    summary: 'Gives `x` back, and prints it on standard error when run from the command line.',
    example: ['debug_log(2) + 1', '3'],
    native: (g, _site, value) => {
      g.effects.log?.(show(g, value, 2000));
      return value;
    },
    mayReturnFunction: true,
  },
});

export const pairsAndOptions = area('Pairs and options', {
  'fst(pair)': {
    summary: 'The first half of a pair.',
    example: ['fst((1, 2))', '1'],
    source: 'def fst((x, _)): x',
    mayReturnFunction: true,
  },
  'snd(pair)': {
    summary: 'The second half of a pair.',
    example: ['snd((1, 2))', '2'],
    source: 'def snd((_, y)): y',
    mayReturnFunction: true,
  },
  'swap(pair)': {
    summary: 'The pair the other way round.',
    example: ['swap((1, 2))', '(2, 1)'],
    source: 'def swap((x, y)): (y, x)',
  },
  'first(f, pair)': {
    summary: 'Applies `f` to the first half of a pair.',
    example: ['first(negate, (1, 2))', '(-1, 2)'],
    source: 'def first(f, (x, y)): (f(x), y)',
  },
  'second(f, pair)': {
    summary: 'Applies `f` to the second half of a pair.',
    example: ['second(negate, (1, 2))', '(1, -2)'],
    source: 'def second(f, (x, y)): (x, f(y))',
  },
  'from_some(option)': {
    summary: 'The value inside a `Some`. `None` is an error.',
    example: ['from_some(Some(3))', '3'],
    source: `
def from_some(Some(x)): x
def from_some(None): error("Nothing was found: this is None. To give a fallback, use \`from_option\`.")`,
    mayReturnFunction: true,
  },
  'from_option(option, fallback)': {
    summary: 'The value inside a `Some`, or `fallback` for `None`.',
    example: ['from_option(None, 0)', '0'],
    source: `
def from_option(Some(x), _): x
def from_option(None, fallback): fallback`,
    mayReturnFunction: true,
  },
});

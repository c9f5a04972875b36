import { area } from './definition.ts';
import { findString, joinStrings, numberToString, onString, split, str } from './native/strings.ts';

export const strings = area('Strings', {
  'str(x)': { summary: 'Any value as text.', example: ['str([1, 2.0])', '"[1, 2.0]"'], native: str },
  'num_to_str(x)': {
    summary: 'A number as text. A whole Float keeps its `.0`.',
    example: ['num_to_str(6 / 2)', '"3.0"'],
    native: numberToString,
  },
  'join(strings)': {
    summary: 'Joins a list of strings with nothing between them. For a separator, use `intersperse` first.',
    example: ['join(intersperse(["a", "b"], ", "))', '"a, b"'],
    native: joinStrings,
    notation: 'aggregate',
  },
  'split(separator, text)': {
    summary: 'The pieces of `text` between each `separator`. An empty separator gives the characters.',
    example: ['split(",", "a,b")', '["a", "b"]'],
    native: split,
  },
  'find_str(needle, text)': {
    summary: 'The position of the first `needle` in `text`, or -1. To ask only whether it is there, use `in`.',
    example: ['find_str("v", "level")', '2'],
    native: findString,
  },
  'lower(text)': {
    summary: 'The text in lower case.',
    example: ['lower("Sea")', '"sea"'],
    native: onString((text) => text.toLowerCase()),
  },
  'upper(text)': {
    summary: 'The text in capitals.',
    example: ['upper("Sea")', '"SEA"'],
    native: onString((text) => text.toUpperCase()),
  },
  'strip(text)': {
    summary: 'The text without white space at either end.',
    example: ['strip(" a b ")', '"a b"'],
    native: onString((text) => text.trim()),
  },
});

import { addMany, join } from '../../graph/edges.ts';
import { CHOSEN, isScalarKind, STRING } from '../../graph/vertex.ts';
import { listOf, walk } from '../../values/lists.ts';
import { charactersOf, derivedNumber, derivedString, expectNumber, expectString } from '../../values/scalars.ts';
import { checkTextLength, formatText, textOf } from '../../values/text.ts';
import type { Native } from '../definition.ts';

export const onString =
  (compute: (text: string) => string): Native =>
  (g, site, text) =>
    derivedString(g, site, compute(expectString(g, site, text)), text, 0);

export const str: Native = (g, site, value) =>
  isScalarKind(g.kind(value))
    ? derivedString(g, site, textOf(g, site, value), value, 0)
    : formatText(g, site, 0, ['', ''], [], [value]);

export const numberToString: Native = (g, site, x) => {
  expectNumber(g, site, x);
  return str(g, site, x);
};

export const joinStrings: Native = (g, site, list) => {
  const { items, consulted } = walk(g, site, list);
  const texts = items.map((item) => expectString(g, site, item));
  checkTextLength(
    site,
    texts.reduce((length, text) => length + text.length, 0),
  );
  return addMany(g, site, STRING, g.storeString(texts.join(''), site), { operands: items, consulted });
};

export const findString: Native = (g, site, needle, haystack) => {
  const text = expectString(g, site, haystack);
  const offset = text.indexOf(expectString(g, site, needle));
  return derivedNumber(
    g,
    site,
    offset <= 0 ? offset : charactersOf(text.slice(0, offset)).length,
    false,
    needle,
    haystack,
  );
};

export const split: Native = (g, site, separator, whole) => {
  const mark = expectString(g, site, separator);
  const text = expectString(g, site, whole);
  const pieces = (mark === '' ? [...text] : text.split(mark)).map((piece) =>
    derivedString(g, site, piece, separator, whole),
  );
  return listOf(g, site, join(g, site, separator, whole, 0), CHOSEN, pieces);
};

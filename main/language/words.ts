export const keywords: ReadonlySet<string> = new Set(
  'def if elif else match case for in lambda import and or not'.split(' '),
);

/** Whether `text` can name a value. It is `NAME` of grammar/FluidLexer.g4. */
export const isName = (text: string): boolean =>
  /^(?!\p{Lu})[_\p{L}][_\p{L}\p{M}\p{Nd}\u2080-\u2089]*'*$/u.test(text) && !keywords.has(text);

import { expect, test } from 'vitest';
import { movedSpan } from './moved-span.ts';

const before = 'def x: a + b\nx';
const span = { file: 'main.fld', start: 7, end: 12 };

test.each([
  ['# note\ndef x: a + b\nx', 'a + b'],
  ['def x: a + b\nx * 2', 'a + b'],
  ['def x: a + 2 * b\nx', 'a + 2 * b'],
  ['def x:  a + b\nx', 'a + b'],
  ['def x: abs(1) + a + b\nx', 'a + b'],
  ['def y\nx', undefined],
])('in %j the span holds %j', (after, expected) => {
  const moved = movedSpan(span, before, after);
  expect(moved && after.slice(moved.start, moved.end)).toBe(expected);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeBetween, movedSpan, stretchedSpan } from './text-change.ts';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁', '🜀'), maxLength: 8 });

test('a change turns one text into the other and splits no character', () => {
  const property = fc.property(text, text, (before, after) => {
    const change = changeBetween(before, after);
    expect(!change).toBe(before === after);
    if (!change) return;
    const parts = [
      before.slice(0, change.start),
      after.slice(change.start, change.newEnd),
      before.slice(change.oldEnd),
    ];
    expect(parts.join('')).toBe(after);
    for (const part of parts) expect(part).not.toMatch(/\p{Surrogate}/u);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a span follows its text, and is lost when its text changes', () => {
  const change = changeBetween('one two three', 'one 2 three');
  expect(movedSpan({ file: 'f', start: 0, end: 3 }, change)).toEqual({ file: 'f', start: 0, end: 3 });
  expect(movedSpan({ file: 'f', start: 8, end: 13 }, change)).toEqual({ file: 'f', start: 6, end: 11 });
  expect(movedSpan({ file: 'f', start: 4, end: 13 }, change)).toBeUndefined();
});

test.each([
  ['# note\ndef x: a + b\nx', 'a + b'],
  ['def x: a + b\nx * 2', 'a + b'],
  ['def x: a + 2 * b\nx', 'a + 2 * b'],
  ['def x:  a + b\nx', 'a + b'],
  ['def x: abs(1) + a + b\nx', 'a + b'],
  ['def y\nx', undefined],
])('in %j a stretched span holds %j', (after, expected) => {
  const moved = stretchedSpan({ file: 'f', start: 7, end: 12 }, 'def x: a + b\nx', after);
  expect(moved && after.slice(moved.start, moved.end)).toBe(expected);
});

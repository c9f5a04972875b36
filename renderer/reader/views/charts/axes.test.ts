import { expect, test } from 'vitest';
import { namedAxis, numberAxis } from './axes.ts';

const axis = (names, width, rotated = false) =>
  namedAxis(names, rotated, { width, measure: (text) => text.length * 6 }).xaxis;

test('labels lie flat and wrap while they can, and then turn', () => {
  const names = ['North of England', 'R&D <core>'];
  expect(axis(names, 220)).toMatchObject({ tickangle: 0, ticktext: ['North of<br>England', 'R&amp;D &lt;core&gt;'] });
  expect(axis(names, 130).tickangle).toBe(-45);
  expect(axis(names, 600, true).tickangle).toBe(-45);
});

test('a long run of years labels the round ones', () => {
  const years = Array.from({ length: 100 }, (_, at) => String(1913 + at));
  expect(axis(years, 300).ticktext).toEqual(['1920', '1940', '1960', '1980', '2000']);
});

test('years get whole ticks and no separator, and amounts get one', () => {
  expect(numberAxis([2020, 2022], false, true)).toMatchObject({ dtick: 1, separatethousands: false });
  expect(numberAxis([0, 2022], false, true).separatethousands).toBe(true);
});

import { expect, test } from 'vitest';
import { snapshotOf } from '../../../../main/runtime/testing/run-source.ts';
import { linesOf, matching, orderOf } from './order.ts';
import { Rows } from './rows.ts';

const snapshot = snapshotOf(`[
  { k: "item 10", n: 2 / 3 }, { k: None, n: 1 }, { n: 1, k: "Item 9" }, { k: 7, tags: ["Café"] }, { k: "item 10", n: 1.0 },
]`);
const rows = new Rows(snapshot, snapshot.output);

function lines(settings, closed = []) {
  const found = linesOf(rows, orderOf(rows, settings), [matching(rows, settings.search ?? '')], new Set(closed));
  return found.lines.map((line) => (typeof line === 'number' ? line : `${line.key} ×${line.count}`));
}

test('rows may differ in their keys', () => {
  expect(rows.names).toEqual(['k', 'n', 'tags']);
  expect(snapshot.string(rows.cell(2, 0))).toBe('Item 9');
  expect(rows.cell(3, 1)).toBeUndefined();
});

test('sorting is stable and natural, with numbers first and missing values last', () => {
  expect(lines({ sort: { column: 'k' } })).toEqual([3, 2, 0, 4, 1]);
  expect(lines({ sort: { column: 'k', descending: true } })).toEqual([3, 0, 4, 2, 1]);
  expect(lines({ sort: { column: 'gone' } })).toEqual([0, 1, 2, 3, 4]);
});

test('a group holds equal values, and counts its rows while it is closed', () => {
  expect(lines({ group: 'k' }, ['string:item 10']).slice(4)).toEqual(['string:item 10 ×2', ' ×1', 1]);
  expect(lines({ group: 'n' }).slice(2, 6)).toEqual(['int:1 ×3', 1, 2, 4]);
});

test('a search finds every word, nested values, and numbers as they are shown', () => {
  expect(lines({ search: 'ITEM 9' })).toEqual([2]);
  expect(lines({ search: 'cafe' })).toEqual([3]);
  expect(lines({ search: '0.667' })).toEqual([0]);
  expect(lines({ search: '.*' })).toEqual([]);
});

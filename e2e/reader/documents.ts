import type { Locator, Page } from '@playwright/test';
import { type Exported, exportDocument, type TestDocument } from '../support/export.ts';

/** Exports a document the first time that it is asked for. */
export function once(document: TestDocument): () => Promise<Exported> {
  let exported: Promise<Exported> | undefined;
  return () => (exported ??= exportDocument(document));
}

/** `first` is 36, `second` is 138 and `north` is 27. Each year has two intermediates, one made from the other. */
export const shopSource = `@input
def sales: [
  { year: 2021, shop: "North", units: 12, price: 2 },
  { year: 2021, shop: "South", units: 4, price: 3 },
  { year: 2022, shop: "North", units: 15, price: 5 },
  { year: 2022, shop: "South", units: 9, price: 7 },
]
def amounts(year):
  @doc(f"""Each sale of {year}""")
  [s.units * s.price for s in sales if s.year == year]
def takings(year):
  @doc(f"""The takings of {year}""")
  sum(amounts(year))
{ first: takings(2021), second: takings(2022), north: sum([s.units for s in sales if s.shop == "North"]) }
`;

/** The whole table is shown, so that every highlighted cell has an element. */
export const shopWith = (layout: object = {}) =>
  once({ source: shopSource, layout: { version: 1, tables: { sales: { all: true } }, ...layout } });

export const shop = shopWith();
export const convolution = once({ sample: 'convolution' });
export const adaptation = once({ sample: 'adaptation' });

export const sales = (rows: number[], ...columns: string[]): string[] =>
  rows.flatMap((row) => columns.map((column) => `sales[${row}].${column}`));

export const everyYear = sales([0, 1, 2, 3], 'year');

export const firstLit = { selected: ['out.first'], contributed: sales([0, 1], 'units', 'price'), consulted: everyYear };
export const secondLit = {
  selected: ['out.second'],
  contributed: sales([2, 3], 'units', 'price'),
  consulted: everyYear,
};

export const card = (within: Page | Locator, id: string): Locator => within.locator(`[data-intermediate="${id}"]`);

/** The selectable parts of an intermediate's value. */
export const partsOf = (card: Locator): Locator => card.locator('.hw-card-value [data-place]');

export const cardIds = (within: Page | Locator): Promise<(string | null)[]> =>
  within.locator('[data-intermediate]').evaluateAll((cards) => cards.map((it) => it.getAttribute('data-intermediate')));

export const button = (within: Page | Locator, name: string | RegExp): Locator =>
  within.getByRole('button', { name, exact: true });

export const spoken = (page: Page): Locator => page.locator('.hw-page > [aria-live]');

import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { type Exported, expect, exportDocument, type TestDocument } from '../support/export.ts';

/** Exports a document when a test first asks for it, and gives the other tests the same file. */
export function exportedOnce(document: TestDocument): () => Promise<Exported> {
  let exported: Promise<Exported> | undefined;
  return () => {
    exported ??= exportDocument(document);
    return exported;
  };
}

/** Unlike Playwright's own box, this leaves out a mark's outline. */
export const boxOf = (element: Locator) =>
  element.evaluate((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    return { x, y, width, height };
  });

/** A point at some share of an element's width and height. */
export async function pointIn(element: Locator, across = 0.5, down = 0.5): Promise<[x: number, y: number]> {
  const { x, y, width, height } = await boxOf(element);
  return [x + width * across, y + height * down];
}

export async function drag(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/** Presses each key and checks which path then has the focus. */
export async function expectWalk(page: Page, steps: [key: string, path: string][]): Promise<void> {
  for (const [key, path] of steps) {
    await page.keyboard.press(key);
    await expect(page.locator(':focus'), `after ${key}`).toHaveAttribute('data-path', path);
  }
}

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include('.hw-output').analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

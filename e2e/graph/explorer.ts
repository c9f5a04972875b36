import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import { pane } from '../studio/workbench.ts';

export const graph = (page: Page) => pane(page, 'graph');
export const stage = (page: Page) => page.getByRole('listbox', { name: 'Dependence graph' });
export const status = (page: Page) => graph(page).locator('[data-graph-status]');
export const tool = (page: Page, name: string) => graph(page).getByRole('button', { name, exact: true });

/** The node that shows a path, or whose spoken label matches. */
export const node = (page: Page, name: string | RegExp) =>
  typeof name === 'string' ? stage(page).locator(`[data-node="${name}"]`) : stage(page).getByRole('option', { name });

export async function settled(page: Page): Promise<void> {
  await expect(stage(page)).toHaveAttribute('aria-busy', 'false');
  await expect.poll(async () => (await drawn(page)).nodes.length).toBeGreaterThan(0);
}

export async function openGraph(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Graph', exact: true }).click();
  await settled(page);
}

export async function middleOf(target: Locator): Promise<[number, number]> {
  const { x, y, width, height } = await target.boundingBox();
  return [x + width / 2, y + height / 2];
}

export const click = async (page: Page, name: string | RegExp) =>
  page.mouse.click(...(await middleOf(node(page, name))));

export const doubleClick = async (page: Page, name: string | RegExp) =>
  page.mouse.dblclick(...(await middleOf(node(page, name))));

/** What Cytoscape itself holds, with positions on the page. */
export const drawn = (page: Page) =>
  page.evaluate(() => {
    const container = document.querySelector('.gx-canvas');
    const cy = container?._cyreg?.cy;
    if (!cy) return { nodes: [], edges: [], titles: [], zoom: 0 };
    const { left, top } = container.getBoundingClientRect();
    const onPage = ({ x, y }) => [x + left, y + top];
    return {
      zoom: cy.zoom(),
      titles: cy.nodes('.title').map((title) => title.data('label')),
      nodes: cy.nodes('.node').map((each) => ({
        label: each.data('label'),
        classes: each.classes(),
        fill: each.style('background-color'),
      })),
      edges: cy.edges().map((edge) => ({
        line: `${edge.source().data('label')} -${edge.classes()[0]}-> ${edge.target().data('label')}`,
        kind: edge.classes()[0],
        look: ['line-style', 'line-dash-pattern', 'target-arrow-shape', 'target-arrow-fill']
          .map((name) => edge.style(name))
          .join(),
        middle: onPage(edge.renderedMidpoint()),
      })),
    };
  });

export const edgeLines = async (page: Page): Promise<string[]> =>
  (await drawn(page)).edges.map(({ line }) => line).sort();

/** All of the picture is in sight, with its text at no less than four fifths of its size. */
export async function expectReadable(page: Page): Promise<void> {
  await expect.poll(async () => (await drawn(page)).zoom).toBeGreaterThan(0.8);
  const outside = await stage(page).evaluate((element) => {
    const room = element.getBoundingClientRect();
    return [...element.querySelectorAll('[role=option]')].filter((option) => {
      const { left, right, top, bottom } = option.getBoundingClientRect();
      return left < room.left || right > room.right || top < room.top || bottom > room.bottom;
    }).length;
  });
  expect(outside).toBe(0);
}

export async function fromMenu(page: Page, item: string): Promise<void> {
  await tool(page, 'Fold and save').click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function saved(page: Page, format: string): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), fromMenu(page, `Save as ${format}`)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const editorSelection = (page: Page): Promise<string> =>
  page.evaluate(async () => {
    const { editor } = await import(new URL('vendor/monaco.js', location.href).href);
    const [view] = editor.getEditors();
    return view.getModel().getValueInRange(view.getSelection());
  });

// The two reader experiences of the paper's section 2.1.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { cell, expect, expectHighlights, highlights, samplePath, test } from '../support/export.ts';
import { adaptation, card, cardIds, convolution, partsOf } from './documents.ts';

const result = (at: string) => `out(0)[1][${at}]`;
const cells = (matrix: string, positions: string) => positions.split(' ').map((at) => `${matrix}[${at}]`);
const contributed = async (page, kind) => (await highlights(page, kind)).contributed;

// A zero factor stands alone: it hides the weight over image[0,1], and the pixels under the kernel's two zeros.
const behindFirst = [
  ...cells('image', '0,1 0,2 1,0 1,1 1,2 2,0 2,1'),
  ...cells('kernel', '0,0 0,2 1,0 1,1 1,2 2,0 2,1 2,2'),
];
const behindSecond = [
  ...cells('image', '0,1 0,2 0,3 1,1 1,2 1,3 2,1 2,2'),
  ...cells('kernel', '0,1 0,2 1,0 1,1 1,2 2,0 2,1 2,2'),
];

test('matrix convolution', async ({ page, openExport }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await openExport(await convolution());
  await page.getByRole('switch', { name: 'Consulted cells' }).uncheck();
  const [first, second] = [card(page, 'weighted#6'), card(page, 'weighted#7')];

  await test.step('the reader starts by seeing three matrices', async () => {
    for (const [start, size] of [
      ['image[', 25],
      ['kernel[', 9],
      ['out(0)[1][', 25],
    ] as const) {
      await expect(page.locator(`[data-path^="${start}"]`)).toHaveCount(size);
      await expect(page.locator(`[data-path^="${start}"]`).last()).toBeInViewport();
    }
    expect(await cardIds(page)).toEqual([]);
  });

  await test.step('a click lights the cell and its inputs in green', async () => {
    await cell(page, result('1,1')).click();
    await expectHighlights(page, { selected: [result('1,1')], contributed: behindFirst });
    await expect(cell(page, 'image[1,1]')).toHaveCSS('background-color', 'rgb(185, 232, 200)');
  });

  await test.step('the central column reveals the neighbourhood and its paragraph', async () => {
    await expect(first).toContainText('Neighbours of row 1, column 1, times the kernel');
    await expect(partsOf(first)).toHaveText(
      ['0', '0', '28', '-33', '30', '2', '5', '76', '0'].map((text) => new RegExp(`^${text.replace('-', '[-−]')}$`)),
    );
    const lefts = [];
    for (const part of [cell(page, 'image[0,0]'), first, cell(page, result('0,0'))])
      lefts.push((await part.boundingBox()).x);
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  });

  await test.step('hovering over another cell lights its inputs in blue, and the green stays', async () => {
    await cell(page, result('1,2')).hover();
    await expectHighlights(page, { selected: [result('1,2')], contributed: behindSecond }, 'transient');
    await expect(cell(page, 'image[0,3]')).toHaveCSS('background-color', 'rgb(196, 220, 252)');
    expect(await contributed(page, 'persistent')).toEqual(behindFirst);
  });

  await test.step('clicking it too puts a second intermediate beside the first', async () => {
    await cell(page, result('1,2')).click();
    await expectHighlights(page, {
      selected: [result('1,1'), result('1,2')],
      contributed: [...new Set([...behindFirst, ...behindSecond])],
    });
    await expect.poll(() => cardIds(page)).toEqual(['weighted#6', 'weighted#7']);
    expect((await second.boundingBox()).y).toBe((await first.boundingBox()).y);
  });

  await test.step('hovering over an intermediate lights what fed it and what it feeds', async () => {
    await partsOf(first).nth(7).hover();
    await expectHighlights(
      page,
      { contributed: ['image[2,1]', 'kernel[2,1]'], affected: [result('1,1')] },
      'transient',
    );
  });
});

test('transparent climate reporting', async ({ page, openExport }) => {
  const rowsOf = (file) =>
    Papa.parse(readFileSync(samplePath('adaptation').replace('adaptation.fld', file), 'utf8'), {
      header: true,
      skipEmptyLines: true,
    }).data;
  const [actions, risks] = [rowsOf('actions.csv'), rowsOf('risks.csv')];
  const chapters = [...new Set(risks.map((risk) => risk.Chapter))];
  const riskOf = (action) => risks.find((risk) => risk['Risk ID'] === action['Risk ID']);
  const segment = (bar, score) => cell(page, `out(0)[1](0).stackedBars[${bar}].segments[${score}].z`);
  await page.setViewportSize({ width: 1600, height: 1200 });
  await openExport(await adaptation());

  await test.step('the reader sees a stacked bar chart beside part of the records', async () => {
    await expect(page.locator('svg [data-path$=".z"]')).toHaveCount(20);
    await expect(cell(page, 'actions[0]["Action Owner"]')).toBeInViewport();
    await expect(cell(page, 'actions[299]["Action Owner"]')).toHaveCount(0);
  });

  for (const [bar, index, score] of [
    [1, 0, 'Strong'],
    [3, 2, 'Weak'],
  ] as const) {
    const counted = actions.filter(
      (action) =>
        riskOf(action).Chapter === chapters[bar] &&
        action['Evaluation score'] === score &&
        action['Action Owner'].includes('Environment'),
    );
    const before = await segment(0, 0).boundingBox();

    await test.step(`hovering over ${chapters[bar]}, ${score} lights its rows in the table`, async () => {
      await segment(bar, index).hover();
      const scoresLit = async () => (await contributed(page, 'transient'))?.filter((path) => path.endsWith('score"]'));
      await expect
        .poll(scoresLit)
        .toEqual(counted.map((action) => `actions[${actions.indexOf(action)}]["Evaluation score"]`).sort());
      await expect(page.locator('[data-input=actions]')).toContainText(`${counted.length} of 300 rows`);
    });

    await test.step('a paragraph names the risks that those actions address, and the chart has not moved', async () => {
      const descriptors = [...new Set(counted.map((action) => riskOf(action)['Risk descriptor']))];
      await expect(page.locator('[data-intermediate]')).toHaveCount(1);
      await expect(page.locator('[data-intermediate]')).toContainText(
        `The risks that they address: ${descriptors.join('; ')}.`,
      );
      expect(await segment(0, 0).boundingBox()).toEqual(before);
    });
  }
});

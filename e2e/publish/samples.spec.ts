import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { headwater, projectRoot } from '../support/command.ts';
import { cell, expect, expectHighlights, highlights, samplePath, test } from '../support/export.ts';

const samples: { path: string; title: string }[] = JSON.parse(
  readFileSync(join(projectRoot, 'samples/index.json'), 'utf8'),
);

type Traces = Record<string, { contributed: string[]; intermediates: unknown[] }>;

for (const { path } of samples) {
  test(`the export of ${path} is small, and answers as the command line does`, async ({ page, openExport }) => {
    const { file, report } = await openExport({ sample: path });
    expect(report).not.toContain('warning');
    const hasCharts = (await page.locator('.js-plotly-plot').count()) > 0;
    expect(statSync(file).size).toBeLessThanOrEqual(hasCharts ? 1_500_000 : 200_000);
    expect(
      readFileSync(file, 'utf8').split('<script type="application/octet-stream" id="headwater-plotly"'),
    ).toHaveLength(hasCharts ? 2 : 1);
    const output = page.getByRole('main');
    await expect(page).toHaveTitle(await output.getByRole('heading').first().innerText());

    const traces: Traces = JSON.parse((await headwater(['trace', samplePath(path), '--json'], '.')).stdout).traces;
    const pathsOf = (selector: string) =>
      output.locator(selector).evaluateAll((all) => all.map((one) => one.getAttribute('data-path') ?? ''));
    const isTraced = (at: string) => traces[at]?.contributed.length > 0;
    const marks = await pathsOf('svg [data-path]');
    const words = (await pathsOf('[data-path]:not(svg *):visible')).filter(isTraced);
    const targets = [words[0], marks.find(isTraced)].filter((at) => at !== undefined);
    expect(targets.length).toBeGreaterThan(0);

    await page.getByRole('button', { name: 'Columns', exact: true }).click();
    for (const target of targets) {
      await page.keyboard.press('Escape');
      await expectHighlights(page, {});
      const element = cell(output, target).filter({ visible: true }).first();
      await element.hover({ force: true });
      await expect(element).toHaveAttribute('data-transient', 'selected');
      await element.click({ force: true });
      await expect(element).toHaveAttribute('data-persistent', 'selected');
      // A long table draws only the rows in view, so it is of the cells drawn that exactly the traced ones are lit.
      const drawnAndLit = async () => {
        const drawn = await page
          .locator('[data-input] [data-path]')
          .evaluateAll((all) => all.map((one) => one.getAttribute('data-path')));
        const { contributed = [] } = await highlights(page.locator('[data-input]'));
        const expected = traces[target].contributed.filter((at) => drawn.includes(at)).sort();
        expect(contributed).toEqual(expected);
        expect(expected.length).toBeGreaterThan(0);
      };
      await expect(drawnAndLit).toPass({ timeout: 20_000 });
      if (traces[target].intermediates.length > 0)
        await expect(page.locator('[data-intermediate]').first()).toBeVisible();
    }
  });
}

import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { cell, type Exported, expect, exportDocument, test } from '../support/export.ts';

const markup = '</script></title><img src=x onerror=alert(1)><b>bold</b>&amp;<!--';
const markdown = '**stars** [link](javascript:alert(1)) ![image](x.png) $x^2$';
const anchor = '<a href="javascript:alert(1)">anchor</a><br>%{y}';
const formulas = ['=1+1', '+SUM(A1)', '-2+3', '@cmd'];
const texts = [markup, markdown, anchor, ...formulas];
const column = '=<i>name</i></script>';
const dataFile = process.platform === 'win32' ? 'file &amp;.csv' : '<u>file<!-- &amp;.csv';

const source = `# ${markup}
def rows: load_csv(${JSON.stringify(dataFile)})
def name(row): row[${JSON.stringify(column)}]
def total: @doc(f"""About {name(rows[0])} and {name(rows[1])}""") sum([row.n for row in rows])
MultiView([
  f"""
    # On {name(rows[0])}

    Spliced {name(rows[1])} and {name(rows[2])}, total {total}.

    Written <b>bold</b> <script>alert(1)</script> [link](javascript:alert(1)) [computed]({"javascript:alert(1)"})
  """,
  BarChart({
    caption: name(rows[0]),
    labels: { x: name(rows[2]), y: name(rows[1]) },
    stackedBars: [{ x: name(row), segments: [{ y: name(row), z: row.n }] } for row in take(3, rows)],
  }),
  LineChart({ plots: [LinePlot({ name: name(row), points: [{ x: 1, y: row.n }, { x: 2, y: 0 }] }) for row in take(3, rows)] }),
  Table({ rows: rows, caption: name(rows[2]) }),
  Link(total, name(rows[2])),
])`;

let exported: Exported;
test.beforeAll(async () => {
  exported = await exportDocument({
    source,
    files: { [dataFile]: Papa.unparse([[column, 'n'], ...texts.map((text, index) => [text, index + 1])]) },
    layout: { version: 1, pins: [markup], tables: { [markup]: { search: markup }, rows: { search: '</script>' } } },
  });
});

/** Elements that only the texts above could have made. */
const injected = 'img, b:text-is("bold"), i:text-is("name"), strong:text("stars"), u, a[*|href], math, [onerror]';

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('data, names, captions, splices and the layout appear literally', async ({ page, openExport }) => {
      await (javaScriptEnabled ? openExport(exported) : page.goto(exported.url));
      await expect(page).toHaveTitle(`On ${markup}`);
      const output = page.getByRole('main');
      await expect(output.getByRole('heading').first()).toHaveText(`On ${markup}`);
      await expect(output).toContainText(`Spliced ${markdown} and ${anchor}, total 28.`);
      await expect(output).toContainText('Written <b>bold</b> <script>alert(1)</script>');
      for (const text of [column, ...texts]) await expect(output.getByRole('grid')).toContainText(text);
      await expect(page.locator('[data-input]')).toContainText(dataFile);
      await expect(page.locator('[data-input] input')).toHaveValue('</script>');
      await expect(page.locator(injected)).toHaveCount(0);
      await expect(page.locator('script')).toHaveCount(5);
    });
  });
}

test('so do they in charts, intermediates, formulas and the source', async ({ page, openExport }) => {
  await openExport(exported);
  const labels = await page.locator('.js-plotly-plot text').evaluateAll((all) => all.map((one) => one.textContent));
  for (const start of ['</script>', '**stars**', '<a href=']) expect(labels.join('\n')).toContain(start);
  await page.locator('svg [data-path]').nth(2).hover({ force: true });
  await expect(page.locator(injected)).toHaveCount(0);

  await page.locator('[data-path]:text-is("28")').click();
  await expect(page.locator('[data-intermediate]')).toContainText(`About ${markup} and ${markdown}`);
  await page.getByRole('button', { name: 'Source' }).click();
  await expect(page.getByRole('dialog')).toContainText(`# ${markup}`);
  await expect(page.locator(injected)).toHaveCount(0);
});

test('no downloaded cell is a formula', async ({ page, openExport }) => {
  await openExport(exported);
  await page.locator('[data-path]:text-is("28")').click();
  await expect(cell(page, 'rows[0].n')).toHaveAttribute('data-persistent', 'contributed');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /^Download 7 rows/ }).click();
  const { data } = Papa.parse<string[]>(readFileSync(await (await download).path(), 'utf8').trim());
  expect(data.map(([first]) => first)).toEqual([
    `'${column}`,
    markup,
    markdown,
    anchor,
    ...formulas.map((text) => `'${text}`),
  ]);
});

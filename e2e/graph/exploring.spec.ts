import { expect, output, test } from '../studio/workbench.ts';
import {
  click,
  doubleClick,
  drawn,
  edgeLines,
  expectReadable,
  fromMenu,
  graph,
  middleOf,
  node,
  openGraph,
  saved,
  settled,
  stage,
  status,
  tool,
} from './explorer.ts';

const small = `@input
def a: 2
@input
def b: 7
def twice(x): x * 2
{ sum: twice(a) + b, pick: if a < b: 100 else: 200, top: maximum([a + 1, b + 1]), other: b - 1 }
`;

const select = async (page, path) => {
  await page.keyboard.press('Escape');
  await output(page).locator(`[data-path="${path}"]`).click();
  await expect(status(page)).toContainText(`Slice of ${path}`);
  await settled(page);
};

const clear = (page) => page.getByRole('button', { name: /^Clear/ }).click();

test('a graph is filtered, opened, expanded and searched', async ({ page, workbench }) => {
  await workbench({ files: { 'small.fld': small }, open: 'small.fld' });
  await openGraph(page);
  const lines = () => edgeLines(page);
  const search = page.getByRole('combobox', { name: 'Search the graph' });

  await test.step('the kinds of edge differ by more than colour, and the legend filters them', async () => {
    const { edges } = await drawn(page);
    expect(new Set(edges.map(({ kind }) => kind)).size).toBe(3);
    expect(new Set(edges.map(({ look }) => look)).size).toBe(3);
    const kinds = async () => [...new Set((await drawn(page)).edges.map(({ kind }) => kind))].sort();
    await graph(page).getByRole('switch', { name: 'consulted' }).click();
    await expect.poll(kinds).toEqual(['control', 'operand']);
    await graph(page).getByRole('switch', { name: 'control' }).click();
    await expect.poll(kinds).toEqual(['operand']);
    await graph(page).getByRole('switch', { name: 'control' }).click();
    await expect.poll(kinds).toHaveLength(2);
    await graph(page).getByRole('switch', { name: 'consulted' }).click();
    await expect.poll(kinds).toHaveLength(3);
  });

  await test.step('Shift-click shows the paths between two vertices, or says that there are none', async () => {
    for (const [end, said, expected] of [
      ['out.sum', 'Paths between', ['2 -operand-> 4', '4 -operand-> 11']],
      ['out.other', 'Neither vertex depends', []],
    ]) {
      await click(page, 'a');
      await expect(node(page, 'a')).toHaveAttribute('aria-selected', 'true');
      await page.keyboard.down('Shift');
      await click(page, end);
      await page.keyboard.up('Shift');
      await expect(status(page)).toContainText(said);
      expect(await lines()).toEqual(expected);
      await tool(page, 'Go back').click();
      await expect(status(page)).toContainText('The whole output');
    }
    await clear(page);
  });

  await test.step('a library call, a folded edge and the plumbing open on demand', async () => {
    await select(page, 'out.top');
    await doubleClick(page, /^maximum, library call/);
    await expect(node(page, /^False, made by > in max/)).toBeAttached();
    const choices = stage(page).locator('[data-kind=choice]');
    await expect(choices).toHaveCount(0);
    await page.mouse.dblclick(...(await drawn(page)).edges.find(({ line }) => line === 'False -consulted-> 8').middle);
    await expect(choices).not.toHaveCount(0);
    await fromMenu(page, 'Unfold list plumbing');
    await expect(node(page, /^\[3, 8\], container/).first()).toBeAttached();
    await clear(page);
  });

  await test.step('a vertex expands downstream and upstream', async () => {
    await select(page, 'out.other');
    expect(await lines()).toEqual(['1 -operand-> 6', '7 -operand-> 6']);
    await click(page, 'b');
    await tool(page, 'Expand downstream').click();
    await expect.poll(lines).toContain('7 -operand-> 11');
    expect(await lines()).not.toContain('4 -operand-> 11');
    await doubleClick(page, 'out.sum');
    await expect.poll(lines).toContain('4 -operand-> 11');
    await clear(page);
  });

  await test.step('a slow double click counts, and so does a double tap', async () => {
    const touch = await page.context().newCDPSession(page);
    const slowly = async (x, y) => {
      await page.mouse.click(x, y);
      await page.waitForTimeout(400);
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
    };
    const byTouch = async (x, y) => {
      // The taps state their own times, so a busy machine cannot part them.
      const now = Date.now() / 1000;
      for (const timestamp of [now, now + 0.1]) {
        await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }], timestamp });
        await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp });
      }
    };
    for (const twice of [slowly, byTouch]) {
      await select(page, 'out.top');
      const inside = node(page, /^False, made by > in max/);
      await expect(inside).toHaveCount(0);
      await twice(...(await middleOf(node(page, /^maximum, library call/))));
      await expect(inside).toBeAttached();
      await clear(page);
    }
  });

  await test.step('search brings in a vertex from elsewhere, and its raw edges lead on', async () => {
    await select(page, 'out.other');
    await search.fill('x * 2');
    await page.getByRole('listbox', { name: 'Vertices found' }).getByRole('option', { name: /^4 / }).click();
    await expect(status(page)).toContainText('4 made by * x * 2 line 5');
    await tool(page, 'List its raw edges').click();
    const before = graph(page).getByRole('region', { name: 'Depends on' }).getByRole('button');
    await before.filter({ hasText: 'literal' }).click();
    await before.filter({ hasText: 'control' }).click();
    await expect(status(page)).toContainText('<twice> closure');
    await tool(page, 'Close the list').click();
    await search.fill('no such thing');
    await expect(graph(page).getByText('No value, operation, source or path matches.')).toBeVisible();
    await clear(page);
  });

  await test.step('the keyboard alone does the same', async () => {
    await select(page, 'out.sum');
    await stage(page).focus();
    const press = async (key, said) => {
      await page.keyboard.press(key);
      await expect(status(page)).toContainText(said);
    };
    await press('End', '11 out.sum');
    await press('ArrowLeft', '4 made by *');
    await expect(stage(page)).toHaveAttribute('aria-activedescendant', await node(page, /^4,/).getAttribute('id'));
    await press('p', 'the other end');
    await page.keyboard.press('/');
    await page.keyboard.type('a');
    await expect(page.getByRole('option', { name: /^2 a/, selected: true })).toBeVisible();
    await press('Enter', 'Paths between');
    expect(await lines()).toEqual(['2 -operand-> 4']);
    await press('Backspace', 'Slice of out.sum');
    await press('Home', '2 a');
    await page.keyboard.press('d');
    await expect.poll(lines).toContain('2 -operand-> True');
    await page.keyboard.press('Enter');
    await expect(page.locator('[data-path=a]')).toHaveAttribute('data-persistent', 'selected');
  });
});

test('a slice of millions of vertices is bundled, and says what it left out', async ({ page, workbench }) => {
  const large = 'def xs: [1 .. 600000]\n{ total: sum([x * x % 7 for x in xs]), other: length([1 .. 50]) }\n';
  await workbench({ files: { 'large.fld': large }, open: 'large.fld' });
  await openGraph(page);
  await select(page, 'out.total');
  await expectReadable(page);
  const [, ...amounts] = /(\d+) vertices drawn, ([\d,]+) bundled, ([\d,]+) folded, ([\d,]+) not in view/.exec(
    await status(page).textContent(),
  );
  expect(amounts.reduce((total, amount) => total + Number(amount.replaceAll(',', '')), 0)).toBeGreaterThan(2_000_000);
  await doubleClick(page, /^599,997 more, made by %/);
  await expect(node(page, /^599,989 more, made by %/)).toBeAttached();
  await page.keyboard.press('Escape');
  const { length } = (await drawn(page)).nodes;
  await tool(page, 'More').click();
  await expect.poll(async () => (await drawn(page)).nodes.length).toBeGreaterThan(length);
});

test("users' text stays text in the explorer and in what it saves", async ({ page, workbench }) => {
  const [column, value] = ['<img src=x onerror=alert(1)>', '</script><b>"];\\N&lt;'];
  const files = {
    'rows.json': JSON.stringify([{ [column]: value }]),
    'text.fld': `def rows: load_json("rows.json")\n{ said: head(rows)["${column}"] ++ "<i>!</i>" }\n`,
  };
  await workbench({ files, open: 'text.fld' });
  await openGraph(page);
  await click(page, /rows\[0\]/);
  await expect(status(page)).toContainText(`${JSON.stringify(value)} rows[0]["${column}"]`);
  await tool(page, 'List its raw edges').click();
  await expect(graph(page).getByRole('region', { name: 'Used by' })).toContainText('</script><b>');
  await page.getByRole('combobox', { name: 'Search the graph' }).fill('<i>');
  await expect(page.getByRole('listbox', { name: 'Vertices found' })).toContainText('"<i>!</i>"');
  await expect(graph(page).locator('img, script, i, b b')).toHaveCount(0);
  expect((await drawn(page)).nodes.map(({ label }) => label)).toContain('"<i>!</i>"');
  const dot = (await saved(page, 'DOT')).bytes.toString();
  expect(dot).toContain('&amp;lt;');
  expect(dot.replace(/"(?:[^"\\]|\\.)*"/g, '')).not.toMatch(/[<&\\"]/);
});

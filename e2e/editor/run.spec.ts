import { type Editor, expect, load, test } from './editing.ts';

const contributedCells = (editor: Editor) =>
  editor.page
    .locator('[data-path^="rows"][data-persistent="contributed"]')
    .evaluateAll((cells) => cells.map((cell) => cell.dataset.path));

test.afterEach(async ({ editor }) => {
  if ((await editor.root.locator('.source-traced').count()) > 0) await editor.command('Clear traced values');
});

test('selecting a value marks its source, and the marks follow the text', async ({ editor }) => {
  await editor.write('def a: 11\ndef b: 22\ndef c: 33\n{ sum: a + b, other: c * 2 }');
  const marked = () => editor.marked('source-contributed');
  await editor.page.locator('[data-path="out.sum"]').click();
  await expect.poll(marked).toEqual(['11', '22', 'a + b']);
  await editor.moveTo('‸def a');
  await editor.type('def broken: (\n');
  await expect(editor.root.locator('.squiggly-error').first()).toBeVisible();
  expect(await marked()).toEqual(['11', '22', 'a + b']);
  await editor.page.locator('[data-path="out.sum"]').focus();
  await editor.press('Escape');
  await expect.poll(marked).toEqual([]);
});

test('a hover lists the values of an expression, and one can be traced', async ({ editor }) => {
  await editor.write(`${load}sum([r.amount * r["unit price"] for r in rows])`);
  await editor.hoverOver('amount ‸* r', 'took 3 values');
  await expect(editor.hover.locator('li code')).toHaveText(['15.0', '40', '75.0']);
  await editor.hover.getByRole('link', { name: 'Trace' }).nth(1).click();
  await expect(editor.page.locator('[data-intermediate]')).toContainText('40');
  await expect.poll(() => contributedCells(editor)).toEqual(['rows[1].amount', 'rows[1]["unit price"]']);
  await expect(editor.root.locator('.source-traced')).toHaveCount(1);
  await editor.expectText(`${load}sum([r.amount * r["unit price"] for r in rows])`);
});

test('a value past those listed is traced by its number, also from the keyboard', async ({ editor }) => {
  await editor.write('sum([n * n for n in [1 .. 500]])');
  await editor.hoverOver('n ‸* n', 'took 500 values');
  await editor.hover.getByRole('link', { name: 'Trace another…' }).click();
  await expect(editor.page.getByRole('spinbutton')).toBeFocused();
  await editor.type('29\n');
  await expect(editor.page.locator('[data-intermediate]')).toContainText('841');

  await editor.moveTo('‸sum');
  await editor.command('Trace the value at the cursor');
  await expect(editor.page.locator('[data-intermediate]', { hasText: 'sum(' })).toContainText(/41,?791,?750/);
});

test('a hover says what never ran, and keeps the last good values while the text is broken', async ({ editor }) => {
  await editor.write('def f(n): n + 1\ndef k: 6 * 7\nk');
  await editor.hoverOver('n ‸+ 1', 'was never evaluated');
  await editor.type(' +');
  await editor.hoverOver('6 ‸* 7', /in the last good run.*42/s);
  await expect(editor.hover.getByRole('link')).toHaveCount(0);
});

test('text from comments and values stays text in a hover', async ({ editor }) => {
  const text = '<b>a</b> `b` [c](d.html) **e** $(zap) &lt;';
  await editor.write(`# ${text}\ndef s: "${text}"\ns ++ s`);
  await editor.hoverOver('‸s ++', 'took one value');
  await expect(editor.hover.locator('p').first()).toHaveText(text);
  await expect(editor.hover.locator('code').last()).toHaveText(`"${text}"`);
  await expect(editor.hover.locator('a')).toHaveText(['Trace']);
});

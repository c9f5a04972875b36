import { expect, load, test } from './editing.ts';

test('code, prose and splices each have their own colour, in both themes', async ({ editor }) => {
  await editor.write('def n: 12 # note\nf"""Some **bold** def {sum([n]) + 34:.1f}\nwords"""');
  const styleOf = async (context: string) =>
    editor.page.evaluate(
      ({ x, y }) => {
        const { color, fontWeight } = getComputedStyle(document.elementFromPoint(x, y));
        return `${color} ${fontWeight}`;
      },
      await editor.pointAt(context),
    );
  const seen = new Set<string>();
  for (const colorScheme of ['dark', 'light'] as const) {
    await editor.page.emulateMedia({ colorScheme });
    await expect(async () => {
      const styles = await Promise.all(['def n', 'def ‸n', '12', 'note', 'Some', 'bold', 'sum', '{'].map(styleOf));
      expect(new Set(styles).size).toBe(styles.length);
      expect(styles.filter((style) => seen.has(style))).toEqual([]);
      expect(await Promise.all(['34', 'def {', 'words'].map(styleOf))).toEqual([styles[2], styles[4], styles[4]]);
      for (const style of styles) seen.add(style);
    }).toPass({ timeout: 20_000 });
  }
});

test('a colon indents, else lines up with its if, and brackets and paragraphs close', async ({ editor }) => {
  await editor.write('# Signs\n');
  await editor.type('def f(n):\nif n < 0:\n1\nelse:');
  await editor.expectText('# Signs\ndef f(n):\n  if n < 0:\n    1\n  else:');
  await editor.type('\nf"""Is {1');
  await editor.expectText('# Signs\ndef f(n):\n  if n < 0:\n    1\n  else:\n    f"""Is {1}"""');
  await editor.type('} "so".""" # done');
  await editor.expectText('# Signs\ndef f(n):\n  if n < 0:\n    1\n  else:\n    f"""Is {1} "so".""" # done');
});

test('an error is marked in place, explained, and mended by its quick fix', async ({ editor }) => {
  await editor.write('def total: 12\n1 + tot‸l');
  const squiggle = editor.root.locator('.squiggly-error');
  await editor.hoverOver('‸totl', /`?totl`?[\s\S]*total/);
  const [box, start] = [await squiggle.boundingBox(), await editor.pointAt('‸totl')];
  expect(Math.abs(box.x - start.x)).toBeLessThan(6);
  await editor.press('ControlOrMeta+.');
  await expect(editor.page.locator('.action-widget').first()).toContainText('total');
  await editor.press('Enter');
  await editor.expectText('def total: 12\n1 + total');
  await expect(squiggle).toHaveCount(0);
});

test('a fault in the run is marked, with the call that led to it', async ({ editor }) => {
  await editor.write('def share(n): 1 / n\n1 + share(0)');
  await editor.hoverOver('1 ‸/ n', /zero[\s\S]*called from here/);
});

test('names complete in broken text, and a library name brings its import', async ({ editor }) => {
  await editor.write('def bad: (1 +\ndef f(quantity): 1 + ');
  await editor.type('quanti');
  await editor.expectSuggestions(['quantity', 'find_quantile']);
  await editor.press('ArrowDown');
  await editor.press('Tab');
  await editor.expectText('import lib.stats\n\ndef bad: (1 +\ndef f(quantity): 1 + find_quantile');
});

test('Enter after a complete name starts a new line', async ({ editor }) => {
  await editor.write('def total: 1\ndef b: ');
  await editor.type('total');
  await expect(editor.suggestions.first()).toContainText('total');
  await editor.press('Enter');
  await editor.expectText('def total: 1\ndef b: total\n');
});

test('data files, columns and their values complete', async ({ editor }) => {
  await editor.write('def rows: ');
  await editor.type('load_csv("');
  await editor.expectSuggestions(['sales.csv']);
  await editor.press('Enter');
  await editor.type(')\n[r.');
  await editor.expectSuggestions(['region', 'year', 'amount', 'unit price']);
  await editor.type('un');
  await expect(editor.suggestions.first()).toContainText('unit price');
  await editor.press('Enter');
  await editor.type(' for r in rows if r.region == "');
  await editor.expectSuggestions(['North', 'South']);
  await editor.suggestions.last().click();
  await editor.expectText(`${load}[r["unit price"] for r in rows if r.region == "South"]`);
});

test('a chart, its fields and a splice complete', async ({ editor }) => {
  await editor.write(load);
  await editor.type('BarCh');
  await editor.expectSuggestions(['BarChart']);
  await editor.press('Enter');
  await editor.type('[{');
  await editor.press('Control+Space');
  await editor.expectSuggestions(['x', 'segments']);
  await editor.press('Enter');
  await editor.type('f"""A {row');
  await expect(editor.suggestions.first()).toContainText('rows');
  await editor.press('Tab');
  await editor.expectText(`${load}BarChart({ stackedBars: [{x: f"""A {rows}"""}] })`);
});

test('modules complete, and their definitions have signatures and comments', async ({ editor }) => {
  await editor.write('import ');
  await editor.type('pa');
  await editor.expectSuggestions(['parts']);
  await editor.press('Enter');
  await editor.type('\nfoldl(lambda a, b: a, ');
  const hints = editor.root.locator('.parameter-hints-widget.visible');
  await expect(hints).toContainText('foldl(f, start, xs)');
  await expect(hints.locator('.parameter.active')).toHaveText('start');
  await editor.type('double(');
  await expect(hints).toContainText(/double\(x\).*Twice as much\./);
  await editor.press('Escape');
  await editor.hoverOver('‸foldl', /foldl\(f,\sstart,\sxs\).*=>/s);
});

test('the actions above a definition mark an input and add a doc', async ({ editor }) => {
  const lens = (name: string) => editor.root.locator('.codelens-decoration a', { hasText: name });
  // Those of the test before stay for a moment, and must not be taken for this one's.
  await editor.write('0');
  await expect(lens('')).toHaveCount(0);
  await editor.write('def rate: 3 + 1\nrate * 2');
  await expect(lens('Mark as input')).toHaveCount(1);
  await lens('Mark as input').click();
  await editor.expectText('@input\ndef rate: 3 + 1\nrate * 2');
  await expect(editor.page.locator('[data-path="rate"]')).toHaveText('4');
  await lens('Unmark as input').click();
  await editor.expectText('def rate: 3 + 1\nrate * 2');
  await expect(lens('Unmark')).toHaveCount(0);
  await lens('Add a @doc').click();
  await editor.expectText('def rate:\n  @doc(f"""About rate""")\n  3 + 1\nrate * 2');
  await editor.type('The going rate');
  await editor.page.locator('[data-path="out"]').click();
  await expect(editor.page.locator('[data-intermediate]')).toContainText('The going rate');
  await editor.press('Escape');

  await editor.moveTo('3 ‸+ 1');
  await editor.command('Mark or unmark as input');
  await editor.expectText('@input\ndef rate:\n  @doc(f"""The going rate""")\n  3 + 1\nrate * 2');
});

import { expect, files, test } from './editing.ts';

const source = 'import parts\ndef size: 4\ndef area(n): n * size\ndouble(area(1)) + double(size)';

test('a definition is found in its own file and in a module', async ({ editor }) => {
  await editor.write(source);
  await editor.moveTo('double(‸size)');
  await editor.press('F12');
  await expect(editor.root.locator('.active-line-number')).toHaveText('2');
  await editor.moveTo('‸double(size)');
  await editor.press('F12');
  await editor.expectText(files['parts.fld']);
  await expect(editor.tab('parts.fld')).toHaveAttribute('aria-selected', 'true');
  await expect(editor.root.locator('.active-line-number')).toHaveText('2');
});

test('references are listed by file', async ({ editor }) => {
  await editor.write(source);
  await editor.moveTo('‸double(size)');
  await editor.press('Shift+F12');
  const peek = editor.root.locator('.peekview-widget');
  await expect(peek).toContainText('References (3)');
  await expect(peek.locator('.reference-file .label-name')).toHaveText(['main.fld', 'parts.fld']);
  await editor.press('Escape');
  await expect(peek).toHaveCount(0);
});

test('the outline goes to a definition', async ({ editor }) => {
  await editor.write(source);
  await editor.press('ControlOrMeta+Shift+O');
  await expect(editor.root.locator('.quick-input-list .label-name')).toHaveText([/size/, /area\(n\)/, /output/]);
  await editor.type('area');
  await editor.press('Enter');
  await expect(editor.root.locator('.active-line-number')).toHaveText('3');
});

test('a rename reaches the module, and a capture is refused', async ({ editor }) => {
  const rename = async (context: string, name: string) => {
    await editor.moveTo(context);
    await editor.press('F2');
    await expect(editor.root.locator('.rename-box input')).toBeFocused();
    await editor.type(`${name}\n`);
  };
  await editor.write(source);
  await rename('def ‸size', 'n');
  await expect(editor.page.getByText('Not renamed. The size on line 3 would then mean a different n.')).toBeVisible();
  await editor.expectText(source);

  await rename('‸double(size)', 'twice');
  await editor.expectText(source.replaceAll('double', 'twice'));
  await expect(editor.page.locator('[data-path="out"]')).toHaveText('16');
  await editor.tab('parts.fld').click();
  await editor.expectText(files['parts.fld'].replace('double', 'twice'));
  expect(editor.studio.read('parts.fld')).toBe(files['parts.fld']);
  await editor.moveTo('Twice');
  await editor.press('ControlOrMeta+Z');
  await editor.expectText(files['parts.fld']);
});

test('a module that the document does not import is checked too', async ({ editor }) => {
  await editor.write(source);
  await editor.moveTo('import ‸parts');
  await editor.press('F12');
  await editor.expectText(files['parts.fld']);
  await editor.tab('main.fld').click();
  await editor.write('1');
  await editor.tab('parts.fld').click();
  await editor.write('def double(x): 2 * (x');
  await expect(editor.root.locator('.squiggly-error')).toHaveCount(1);
  await editor.write(files['parts.fld']);
  await expect(editor.root.locator('.squiggly-error')).toHaveCount(0);
});

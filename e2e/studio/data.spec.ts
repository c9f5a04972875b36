import {
  button,
  dragIn,
  edit,
  editorText,
  expect,
  file,
  messages,
  output,
  pane,
  salesCsv,
  tab,
  test,
} from './workbench.ts';

test('a dropped CSV is copied and loaded, and opening it shows the inferred types', async ({ page, workbench }) => {
  const text = '# Notes\n\ndef sales: 1\nsales\n';
  const studio = await workbench({ files: { 'main.fld': text }, open: 'main.fld' });

  const drop = await dragIn(page, { 'sales.csv': salesCsv, 'photo.png': '' });
  await expect(page.getByText('Drop a data file to load it in main.fld')).toBeVisible();
  await drop();
  await expect
    .poll(() => editorText(page))
    .toMatch(/^# Notes\n\ndef sales\w+: load_csv\("sales.csv"\)\n\ndef sales: 1\n/);
  expect(studio.read('sales.csv')).toBe(salesCsv);
  await expect(messages(page)).toContainText('photo.png cannot be added');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => editorText(page)).toBe(text);

  await button(page, 'Files').click();
  await file(page, 'sales.csv').click();
  const editor = pane(page, 'editor');
  await expect(editor).toContainText('3 rows, 6 columns');
  const headers = ['regionText', 'codeText', 'soldInt 1 missing', 'priceFloat', 'dayDate', 'phoneText'];
  await expect(editor.getByRole('columnheader')).toHaveText(headers);
  await expect(editor.getByRole('row').last().getByRole('cell')).toHaveText([
    'North',
    '031',
    'None',
    /^4/,
    '2024-03-03',
    '555-0103',
  ]);

  studio.write({ 'sales.csv': 'a,b\n1,"never closed\n' });
  await expect(editor.getByRole('alert')).toContainText(/sales\.csv.*quot/s);
  studio.write({ 'sales.csv': 'a,b\n1,2\n' });
  await expect(editor).toContainText('1 row, 2 columns');
  await button(page, 'Edit as text').click();
  await edit(page, 'a,b,c\n1,2,3\n');
  await button(page, 'Save and show as a table').click();
  await expect(editor).toContainText('1 row, 3 columns');
  await button(page, 'Load in document').click();
  await expect(tab(page, 'main.fld, unsaved')).toHaveAttribute('aria-selected', 'true');
  expect(await editorText(page)).toContain('load_csv("sales.csv")');
});

test('a CSV dropped on the welcome screen becomes a working document', async ({ page, workbench }) => {
  const studio = await workbench();
  await (await dragIn(page, { 'Sales 2024.csv': salesCsv }))();
  await expect(output(page)).toContainText('The data has 3 rows.');
  expect(studio.read('Sales 2024.csv')).toBe(salesCsv);
  await expect(button(page, 'No problems')).toBeVisible();
});

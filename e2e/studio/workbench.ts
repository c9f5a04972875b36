import { expect, type Page } from '@playwright/test';
import { type Studio, type StudioOptions, test as withStudio } from '../support/studio.ts';

export { expect };

/** `workbench` opens a studio and waits for it. The test fails on an exception, or a request to anywhere else. */
export const test = withStudio.extend<{ workbench: (options?: StudioOptions) => Promise<Studio> }>({
  async workbench({ page, openStudio }, use) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(`exception: ${error.stack ?? error.message}`));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|data:|blob:)/.test(request.url())) faults.push(`request: ${request.url()}`);
    });
    await use(async (options) => {
      const studio = await openStudio(options);
      await started(page);
      if (options?.open || options?.sample) await ran(page);
      return studio;
    });
    expect(faults).toEqual([]);
  },
});

export const started = (page: Page) => page.locator('html[data-ready]').waitFor({ state: 'attached' });

/** Waits until the text as it now stands has been run. */
export const ran = (page: Page) => page.locator('[data-run=finished]').waitFor({ state: 'attached' });

export const pane = (page: Page, name: string) => page.locator(`[data-pane=${name}]`);
export const output = (page: Page) => pane(page, 'document').locator('[data-region=output]');
export const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
export const file = (page: Page, name: string) =>
  page.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }) });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const dialog = (page: Page, name: string | RegExp) => page.getByRole('dialog', { name });
export const messages = (page: Page) => page.getByRole('region', { name: 'Messages' });

/** Runs a command by typing its title into the palette. Shortcuts do nothing until every dialog has closed. */
export async function command(page: Page, title: string): Promise<void> {
  await expect(page.locator('dialog.wb-dialog')).toHaveCount(0);
  await page.keyboard.press('F1');
  await page.getByRole('combobox', { name: 'Search files and commands' }).fill(`>${title}`);
  await expect(dialog(page, 'Files and commands').getByRole('option', { selected: true })).toContainText(title);
  await page.keyboard.press('Enter');
}

export const editorText = (page: Page): Promise<string | undefined> =>
  page.evaluate(async () => {
    const { editor } = await import(new URL('vendor/monaco.js', location.href).href);
    return editor.getEditors()[0].getModel()?.getValue();
  });

/** Selects the first `old` in the editor, or all of its text, and gives it the focus. */
export async function selectText(page: Page, old?: string): Promise<void> {
  await expect.poll(() => editorText(page)).toContain(old ?? '');
  await page.evaluate(async (old) => {
    const { editor } = await import(new URL('vendor/monaco.js', location.href).href);
    const [view] = editor.getEditors();
    const model = view.getModel();
    view.setSelection(
      old ? model.findMatches(old, false, false, true, null, false)[0].range : model.getFullModelRange(),
    );
    view.focus();
  }, old);
}

/** Types `text` over the first `old`, or over everything. */
export async function edit(page: Page, text: string, old?: string): Promise<void> {
  await selectText(page, old);
  await page.keyboard.insertText(text);
}

/** Drags files over the window. The result drops them. */
export async function dragIn(page: Page, files: Record<string, string>): Promise<() => Promise<void>> {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  return () => page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Invented. */
export const salesCsv = `region,code,sold,price,day,phone
North,007,12,1.5,2024-03-01,555-0101
South,012,30,2.25,2024-03-02,555-0102
North,031,,4,2024-03-03,555-0103
`;

export const salesDocument = `def sales: load_csv("sales.csv")
def total: sum([row.price for row in sales if row.region == "North"])
f"""
# Northern prices

They add up to {total}.
"""
`;

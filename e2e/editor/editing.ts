import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Files } from '../support/command.ts';
import { Studio } from '../support/studio.ts';

export const files: Files = {
  'main.fld': '0\n',
  'sales.csv': 'region,year,amount,unit price\nNorth,2023,10,1.5\nSouth,2023,20,2\nNorth,2024,30,2.5\n',
  'parts.fld': '# Twice as much.\ndef double(x): 2 * x\n',
};

export const load = 'def rows: load_csv("sales.csv")\n';

const spaced = (text: string) => text.replaceAll('\u00a0', ' ');

/** The studio's editor, driven as an author would. */
export class Editor {
  readonly root: Locator;
  readonly lines: Locator;
  readonly hover: Locator;
  readonly suggestions: Locator;

  constructor(
    readonly page: Page,
    readonly studio: Studio,
  ) {
    this.root = page.locator('.editor-pane');
    this.lines = this.root.locator('.view-lines').first();
    this.hover = this.root.locator('.monaco-hover:not(.hidden)').filter({ visible: true });
    this.suggestions = this.root.locator('.suggest-widget.visible .monaco-list-row');
  }

  press = (keys: string) => this.page.keyboard.press(keys);

  /** Monaco closes brackets only on lines that it has drawn, which no hand is quick enough to notice. */
  async type(text: string): Promise<void> {
    for (const line of text.split(/(?<=\n)/)) {
      await this.page.keyboard.type(line);
      await this.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestIdleCallback(drawn))));
    }
  }

  private async selectAll(): Promise<void> {
    await this.root.getByRole('textbox').first().focus();
    await this.press('Escape');
    await this.press('ControlOrMeta+A');
  }

  /** Pastes over the whole text, and leaves the cursor at the `‸` if there is one. */
  async write(marked: string): Promise<void> {
    const text = marked.replace('‸', '');
    await this.page.mouse.move(0, 0);
    await this.selectAll();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press('ControlOrMeta+V');
    await this.expectText(text);
    const after = marked.split('‸')[1] ?? '';
    for (let left = after.length; left > 0; left--) await this.press('ArrowLeft');
  }

  /**
   * The lines on the screen, which are the text if it is short and none of them wraps. They are found and read in one
   * step, since Monaco may replace a line between two.
   */
  async text(): Promise<string> {
    const lines = await this.lines.evaluate(({ children }) =>
      [...children].sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent),
    );
    return spaced(lines.join('\n'));
  }

  expectText = (text: string) => expect.poll(() => this.text()).toBe(text);

  /** The middle of the character after the `‸` in `context`, which is part of one line. */
  async pointAt(context: string): Promise<{ x: number; y: number }> {
    return this.lines.evaluate((lines, context) => {
      const wanted = context.replace('‸', '').replaceAll(' ', '\u00a0');
      const line = [...lines.children].find(({ textContent }) => textContent.includes(wanted));
      let offset = line.textContent.indexOf(wanted) + Math.max(0, context.indexOf('‸'));
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width / 3, y: y + height / 2 };
    }, context);
  }

  /** Puts the cursor at the `‸` in `context`. It goes by key, since a late lens would move the text from under a click. */
  async moveTo(context: string): Promise<void> {
    const [text, wanted] = [await this.text(), context.replace('‸', '')];
    expect(text).toContain(wanted);
    await this.selectAll();
    await this.press('ArrowLeft');
    const offset = text.indexOf(wanted) + Math.max(0, context.indexOf('‸'));
    for (let left = offset; left > 0; left--) await this.press('ArrowRight');
  }

  /** Lenses and runs arrive in their own time, and move or change what is under the pointer, so it tries again. */
  async hoverOver(context: string, expected: string | RegExp): Promise<void> {
    await expect(async () => {
      await this.page.mouse.move(0, 0);
      await expect(this.hover).toHaveCount(0, { timeout: 2000 });
      const { x, y } = await this.pointAt(context);
      await this.page.mouse.move(x, y, { steps: 2 });
      await expect(this.hover).toContainText(expected, { timeout: 3000 });
    }).toPass({ timeout: 30_000 });
  }

  expectSuggestions = (labels: string[]) => expect(this.suggestions.locator('.label-name')).toHaveText(labels);

  /** The text of each stretch that has a class, in order. */
  marked(className: string): Promise<string[]> {
    return this.lines.evaluate((lines, className) => {
      const sorted = [...lines.children].sort((a, b) => a.offsetTop - b.offsetTop);
      const pieces = sorted.flatMap((line) => [...line.querySelectorAll(':scope > span > span'), undefined]);
      const text = pieces.map((piece) => (piece?.classList.contains(className) ? piece.textContent : '\n')).join('');
      return text.replaceAll('\u00a0', ' ').split('\n').filter(Boolean);
    }, className);
  }

  async command(title: string): Promise<void> {
    await this.press('ControlOrMeta+Shift+P');
    await this.page.getByRole('dialog').getByRole('combobox').fill(title);
    await this.press('Enter');
  }

  tab = (name: string) => this.page.getByRole('tab', { name });
}

/** One studio and one page serve all the tests of a worker. Each test writes the text that it needs in `main.fld`. */
export const test = base.extend<{ editor: Editor }, { sharedEditor: Editor }>({
  sharedEditor: [
    async ({ browser }, use) => {
      const studio = await Studio.start({ files, open: 'main.fld' });
      const context = await browser.newContext({
        viewport: { width: 1500, height: 900 },
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      const page = await context.newPage();
      await page.goto(studio.url);
      await use(new Editor(page, studio));
      await context.close();
      await studio.close();
    },
    { scope: 'worker' },
  ],
  async editor({ sharedEditor }, use) {
    const errors: Error[] = [];
    const note = (error: Error) => errors.push(error);
    sharedEditor.page.on('pageerror', note);
    await sharedEditor.tab('main.fld').click();
    await use(sharedEditor);
    sharedEditor.page.off('pageerror', note);
    expect(errors.map(({ stack }) => stack)).toEqual([]);
  },
});

export { expect };

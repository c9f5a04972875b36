import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { type Files, headwater, projectRoot, writeFiles } from './command.ts';

export { expect };

/** A sample (`convolution` is samples/convolution/convolution.fld, or give `folder/file.fld`), or main.fld's text. */
export type TestDocument = ({ sample: string } | { source: string; files?: Files; layout?: object }) & {
  /** More arguments for `headwater export`. */
  flags?: string[];
};

export interface Exported {
  file: string;
  url: string;
  /** What the command printed, on both streams. */
  report: string;
}

export type Role = 'selected' | 'contributed' | 'consulted' | 'affected' | 'linked';
export type SelectionKind = 'persistent' | 'transient';

const folders: string[] = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder holding `files`, removed when the test process ends. */
export function temporaryFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'headwater-'));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export const samplePath = (sample: string): string =>
  join(projectRoot, 'samples', sample.endsWith('.fld') ? sample : `${sample}/${sample}.fld`);

export async function exportDocument(document: TestDocument): Promise<Exported> {
  const folder = temporaryFolder();
  if ('source' in document) {
    writeFiles(folder, { ...document.files, 'main.fld': document.source });
    if (document.layout) writeFiles(folder, { 'main.layout.json': JSON.stringify(document.layout) });
  }
  const main = 'sample' in document ? samplePath(document.sample) : 'main.fld';
  const args = ['export', main, '-o', 'page.html', ...(document.flags ?? [])];
  const { status, stdout, stderr } = await headwater(args, folder);
  if (status !== 0) throw new Error(`headwater export ended with ${status}:\n${stderr}`);
  const file = join(folder, 'page.html');
  return { file, url: pathToFileURL(file).href, report: stdout + stderr };
}

/** Blocks the network. The list that it gives collects each request, console error, exception and CSP violation. */
export async function guardPage(page: Page): Promise<string[]> {
  const faults: string[] = [];
  await page.context().route(/^(https?|wss?):/, (route) => route.abort());
  page.on('request', (request) => {
    const url = request.url();
    const isPageItself = request.isNavigationRequest() && url.startsWith('file:');
    if (!isPageItself && !/^(data|blob):/.test(url)) faults.push(`request: ${url}`);
  });
  page.on('console', (message) => message.type() === 'error' && faults.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => faults.push(`exception: ${error.stack ?? error.message}`));
  await page.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', (event) =>
      console.error(`CSP violation: ${event.violatedDirective} ${event.blockedURI}`),
    ),
  );
  return faults;
}

export async function waitUntilReady(page: Page, faults: string[] = []): Promise<void> {
  try {
    await page.locator('html[data-ready]').waitFor({ state: 'attached', timeout: 60_000 });
  } catch (cause) {
    throw new Error(['The page never became ready.', ...faults].join('\n'), { cause });
  }
}

/** The elements for one path, such as `out[1,2]`. */
export const cell = (page: Page | Locator, path: string): Locator =>
  page.locator(`[data-path="${path.replace(/["\\]/g, '\\$&')}"]`);

/** The highlighted paths by role, each list sorted and without repeats. A role that nothing has is absent. */
export function highlights(
  page: Page | Locator,
  kind: SelectionKind = 'persistent',
): Promise<Partial<Record<Role, string[]>>> {
  return page.locator(`[data-path][data-${kind}]`).evaluateAll((elements, attribute) => {
    const byRole: Record<string, Set<string>> = {};
    for (const element of elements) {
      const role = element.getAttribute(attribute) ?? '';
      byRole[role] ??= new Set();
      byRole[role].add(element.getAttribute('data-path') ?? '');
    }
    return Object.fromEntries(Object.entries(byRole).map(([role, paths]) => [role, [...paths].sort()]));
  }, `data-${kind}`);
}

/** Waits until exactly these paths, in any order, are highlighted. */
export async function expectHighlights(
  page: Page | Locator,
  expected: Partial<Record<Role, string[]>>,
  kind: SelectionKind = 'persistent',
): Promise<void> {
  const roles = Object.entries(expected).filter(([, paths]) => paths.length > 0);
  const sorted = Object.fromEntries(roles.map(([role, paths]) => [role, [...paths].sort()]));
  await expect.poll(() => highlights(page, kind)).toEqual(sorted);
}

interface Fixtures {
  /** What `guardPage` has collected. The test fails unless it is empty at the end. */
  pageFaults: string[];
  /** Exports a document, unless given an export, and opens it in `page` from file://. `hash` starts with `#`. */
  openExport: (document: TestDocument | Exported, hash?: string) => Promise<Exported>;
}

export const test = base.extend<Fixtures>({
  pageFaults: async ({ page }, use) => {
    const faults = await guardPage(page);
    await use(faults);
    expect(faults, 'requests, errors and CSP violations').toEqual([]);
  },
  openExport: async ({ page, pageFaults }, use) => {
    await use(async (document, hash = '') => {
      const exported = 'url' in document ? document : await exportDocument(document);
      // Going to the same file with another hash would not load it again.
      if (page.url().startsWith(exported.url)) await page.goto('about:blank');
      await page.goto(exported.url + hash);
      await waitUntilReady(page, pageFaults);
      return exported;
    });
  },
});

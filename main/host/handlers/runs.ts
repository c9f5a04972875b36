import { labelOf } from '../files/folder.ts';
import type { Page } from '../page.ts';
import type { Handlers } from './types.ts';

async function documentJob<Request extends { path: string }>(request: Request, page: Page) {
  page.folder.locate(request.path);
  return { ...request, ...(await page.context()) };
}

export const runHandlers: Handlers<'run/start' | 'run/stop' | `${'export' | 'editor'}/${string}`> = {
  'run/start': async (request, page) => page.evaluation.start(await documentJob(request, page)),
  // In turn with the settings that a start waits for, so that it cannot overtake one.
  'run/stop': (_, page) => page.context().then(() => page.evaluation.stop()),

  'editor/ask': async (request, page) => page.editorThread.call('ask', await documentJob(request, page)),

  'export/plan': async (request, page) => page.host.taskThread.call('planExport', await documentJob(request, page)),

  async 'export/write'(request, page) {
    const to = await page.writable(request.to, 'export');
    const { dist } = page.host.installation;
    const bytes = await page.host.taskThread.call('writeExport', { ...(await documentJob(request, page)), to, dist });
    return { label: labelOf(to), bytes };
  },
};

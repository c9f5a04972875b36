import type { Page } from '@playwright/test';
import { decodeFrame, encodeFrame } from '../../common/studio/frame.ts';
import { button, dialog, edit, expect, tab, test } from './workbench.ts';

const read = (bytes: Buffer) => decodeFrame(new Uint8Array(bytes).buffer);

/** Tells the page that its shell is the desktop, notes what it asks of the window, and can send it the shell's events. */
async function posingAsDesktop(page: Page) {
  const asked = {};
  await page.route('**/api/session/get', async (route) => {
    const { value } = read(await (await route.fetch()).body());
    await route.fulfill({ body: Buffer.from(encodeFrame({ value: { ...value, shell: 'desktop' } })) });
  });
  page.on('request', (request) => {
    const name = /api\/window\/(\w+)$/.exec(request.url())?.[1];
    if (name) asked[name] = read(request.postDataBuffer());
  });
  await page.addInitScript(() => {
    const send = window.fetch;
    window.fetch = async (url, init) => {
      const response = await send(url, init);
      if (!String(url).endsWith('api/events')) return response;
      const start = (stream) => {
        window.emitEvent = (event) => stream.enqueue(new TextEncoder().encode(`${JSON.stringify(event)}\n`));
      };
      return new Response(response.body.pipeThrough(new TransformStream({ start })));
    };
  });
  const emit = (name: string, detail: unknown = null) =>
    page.evaluate((event) => window.emitEvent(event), { name, detail });
  return { asked, emit };
}

test('the page serves the native menus, and asks before the window closes', async ({ page, workbench }) => {
  const { asked, emit } = await posingAsDesktop(page);
  const studio = await workbench({ files: { 'main.fld': '1\n' }, open: 'main.fld' });
  const item = (id: string) => asked.menu?.commands.find((command) => command.id === id);
  await expect.poll(() => item('editor.find')).toMatchObject({ menu: 'edit', enabled: true });
  expect(item('file.new')).toMatchObject({ menu: 'file', title: 'New document', accelerator: 'CmdOrCtrl+N' });
  expect(item('file.save-all').enabled).toBe(false);

  await edit(page, '2');
  await expect.poll(() => [asked.state, item('file.save-all').enabled]).toEqual([{ unsaved: true }, true]);
  await emit('command', { id: 'file.save' });
  await expect.poll(() => asked.state).toEqual({ unsaved: false });
  expect(studio.read('main.fld')).toBe('2');

  await edit(page, '3');
  await emit('close-requested');
  await dialog(page, 'Save changes to main.fld?').getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => asked.close).toEqual({ close: false });
  await expect(tab(page, 'main.fld, unsaved')).toBeVisible();

  await emit('close-requested');
  await button(page, 'Save').click();
  await expect.poll(() => asked.close).toEqual({ close: true });
  expect(studio.read('main.fld')).toBe('3');
});

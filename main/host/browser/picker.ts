import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Hono } from 'hono';
import type { Installation } from '../installation.ts';
import type { PickPrompt } from '../shell.ts';
import type { Loopback } from './loopback.ts';
import { decide, nearestFolder, type PickerView } from './picker-choice.ts';
import { pickerHtml, pickerScript } from './picker-page.ts';

interface Question {
  prompt: PickPrompt;
  answer(path: string | null): void;
}

/** The browser's file dialog: plain pages and forms. Only a form sent from the picker's own origin can pick. */
export class Picker {
  private readonly questions = new Map<string, Question>();

  constructor(
    private readonly server: Loopback,
    studioOrigin: string,
    { dist }: Installation,
  ) {
    const policy = [
      "default-src 'none'",
      "style-src 'unsafe-inline'",
      'img-src data:',
      `script-src 'sha256-${createHash('sha256').update(pickerScript).digest('base64')}'`,
      "form-action 'self'",
      `frame-ancestors ${studioOrigin}`,
    ].join('; ');
    const headers = {
      'content-security-policy': policy,
      'referrer-policy': 'same-origin',
      'cache-control': 'no-store',
    };
    const style = () => readFileSync(join(dist, 'picker.css'), 'utf8');

    const app = new Hono().on(['GET', 'POST'], `${server.base}:id`, async ({ req, html, body }) => {
      const question = this.questions.get(req.param('id') ?? '');
      if (!question) return body(null, 204);
      const { prompt } = question;
      const show = (view: PickerView) => html(pickerHtml(prompt, view, style()), 200, headers);
      if (req.method === 'GET') {
        const folder = nearestFolder(req.query('folder') ?? prompt.folder);
        return show({ folder, name: req.query('name') ?? prompt.name ?? '' });
      }
      if (req.header('origin') !== server.origin) return body(null, 403);
      const decision = decide(prompt, new URLSearchParams(await req.text()));
      if (!('picked' in decision)) return show(decision);
      question.answer(decision.picked);
      return body(null, 204);
    });
    server.serve((request) => app.fetch(request));
  }

  pick(prompt: PickPrompt): Promise<string | null> {
    return new Promise((resolve) => {
      if (prompt.signal.aborted) return resolve(null);
      const id = randomUUID();
      const answer = (path: string | null) => {
        if (!this.questions.delete(id)) return;
        prompt.showFrame(null);
        resolve(path);
      };
      this.questions.set(id, { prompt, answer });
      prompt.signal.addEventListener('abort', () => answer(null));
      prompt.showFrame(this.server.origin + this.server.base + id);
    });
  }
}

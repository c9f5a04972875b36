import type { EventName, Events, StudioEvent } from '../../common/studio/index.ts';

/** A page's events, as lines of JSON on a response that stays open. */
export class EventStream {
  private controller?: ReadableStreamDefaultController<Uint8Array>;

  /** `lost` is called when the page stops listening. */
  constructor(private readonly lost: () => void) {}

  get isOpen(): boolean {
    return this.controller !== undefined;
  }

  open(): Response {
    this.close();
    let own: typeof this.controller;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => {
        own = controller;
        this.controller = controller;
      },
      cancel: () => {
        if (this.controller !== own) return;
        this.controller = undefined;
        this.lost();
      },
    });
    this.emit('connection', { connected: true });
    return new Response(body, { headers: { 'content-type': 'application/x-ndjson' } });
  }

  emit<Name extends EventName>(name: Name, detail: Events[Name]): void {
    this.controller?.enqueue(new TextEncoder().encode(`${JSON.stringify({ name, detail } as StudioEvent)}\n`));
  }

  close(): void {
    this.controller?.close();
    this.controller = undefined;
  }
}

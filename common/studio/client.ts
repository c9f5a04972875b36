import { readBody } from './body.ts';
import { decodeFrame, encodeFrame } from './frame.ts';
import {
  type EventName,
  type Events,
  pageHeader,
  type Reply,
  type RequestName,
  type RequestOf,
  type ResponseOf,
  type StudioEvent,
  StudioFailure,
} from './messages.ts';

export interface StudioClient {
  /** Rejects with a `StudioFailure`. A request whose type is `null` takes no argument. */
  request<Name extends RequestName>(
    name: Name,
    ...request: RequestOf<Name> extends null ? [] : [RequestOf<Name>]
  ): Promise<ResponseOf<Name>>;
  /** Returns a function that stops listening. */
  on<Name extends EventName>(name: Name, listener: (detail: Events[Name]) => void): () => void;
  close(): void;
}

const retryMilliseconds = 1000;

/** Requests can overtake each other, so each of these waits for the reply to the one before. */
const ordered = /^(drafts|window)\//;

/** A page makes one client. `base` is the page's own folder, whose address carries the launch's token. */
export function connect(
  base = './',
  send: (url: string, init: RequestInit) => Promise<Response> = fetch,
): StudioClient {
  const headers = { [pageHeader]: crypto.randomUUID() };
  const listeners = new Set<(event: StudioEvent) => void>();
  const closed = new AbortController();
  let lastOrdered: Promise<unknown> = Promise.resolve();
  let runs = 0;

  async function post(name: RequestName, request: unknown): Promise<unknown> {
    const init = { method: 'POST', headers, body: encodeFrame(request) };
    const frame = await send(`${base}api/${name}`, init)
      .then((response) => (response.ok ? readBody(response) : undefined))
      .catch(() => undefined);
    if (!frame) throw new StudioFailure('disconnected', 'Headwater is not answering. It may have been stopped.');
    const reply = decodeFrame(frame) as Reply;
    if ('failure' in reply) throw new StudioFailure(reply.failure.code, reply.failure.message);
    return reply.value;
  }

  // Each listener gets a task of its own, so that one that throws cannot end the stream.
  function emit(event: StudioEvent) {
    for (const listener of listeners) queueMicrotask(() => listener(event));
  }

  async function readEvents() {
    const response = await send(`${base}api/events`, { headers, signal: closed.signal });
    if (!response.ok || !response.body) return;
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (rest + chunk.value).split('\n');
      rest = lines.pop() ?? '';
      for (const line of lines) emit(JSON.parse(line));
      if (closed.signal.aborted) return reader.cancel();
    }
  }

  async function listen() {
    while (!closed.signal.aborted) {
      await readEvents().catch(() => undefined);
      if (closed.signal.aborted) return;
      emit({ name: 'connection', detail: { connected: false } });
      await new Promise((resolve) => setTimeout(resolve, retryMilliseconds));
    }
  }

  void listen();
  return {
    request(name, ...[request]) {
      const body = name === 'run/start' ? { ...request, serial: ++runs } : request;
      const start = () => post(name, body ?? null) as Promise<ResponseOf<typeof name>>;
      if (!ordered.test(name)) return start();
      const reply = lastOrdered.then(start, start);
      lastOrdered = reply;
      return reply;
    },
    on(name, listener) {
      const filtered = (event: StudioEvent) => event.name === name && listener(event.detail as Events[typeof name]);
      listeners.add(filtered);
      return () => void listeners.delete(filtered);
    },
    close: () => closed.abort(),
  };
}

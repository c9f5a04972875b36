import { expect, test } from 'vitest';
import { readBody } from './body.ts';

const piece = 1024 * 1024;

function reply(pieces: number, promised: number) {
  const body = new ReadableStream({
    start(stream) {
      for (let index = 0; index < pieces; index++) stream.enqueue(new Uint8Array(piece).fill(index + 1));
      stream.close();
    },
  });
  return new Response(body, { headers: { 'content-length': String(promised * piece) } });
}

test('a large reply is put together in order', async () => {
  const bytes = new Uint8Array(await readBody(reply(3, 3)));
  expect([bytes.length, bytes[piece - 1], bytes[piece], bytes.at(-1)]).toEqual([3 * piece, 1, 2, 3]);
});

test('a reply that is cut short is refused, and not padded with zeros', async () => {
  await expect(readBody(reply(3, 4))).rejects.toThrow('cut short');
});

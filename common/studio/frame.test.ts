import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame } from './frame.ts';

const { message } = fc.letrec((tie) => ({
  message: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 1.5, 'naïve 😀', '\ud800'),
    fc.uint8Array().map((bytes) => bytes.subarray(1)),
    fc.int32Array(),
    fc.float64Array(),
    fc.array(tie('message'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('arrays', 'root', 'value', '0', ''), tie('message'), { noNullPrototype: true }),
  ),
}));

test('a frame gives back any message, and leaves the original as it was', () => {
  const holds = (sent) => {
    const before = structuredClone(sent);
    expect([decodeFrame(encodeFrame(sent).buffer), sent]).toEqual([before, before]);
  };
  fc.assert(fc.property(message, holds), { seed: 1 });
});

/** A reply of more bytes than this is read a piece at a time. */
const large = 2 * 1024 * 1024;
const sliceMilliseconds = 8;

/** A reply's bytes. `arrayBuffer` copies a large snapshot twice in tasks long enough to hold up typing. */
export async function readBody(response: Response): Promise<ArrayBuffer> {
  const length = Number(response.headers.get('content-length'));
  if (!(length > large) || !response.body) return response.arrayBuffer();
  const bytes = new Uint8Array(length);
  const reader = response.body.getReader();
  let filled = 0;
  let rested = Date.now();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes.set(chunk.value, filled);
    filled += chunk.value.length;
    if (Date.now() - rested < sliceMilliseconds) continue;
    await new Promise((resolve) => setTimeout(resolve));
    rested = Date.now();
  }
  if (filled < length) throw new Error('The reply was cut short.');
  return bytes.buffer;
}

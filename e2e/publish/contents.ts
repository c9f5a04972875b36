import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';

/** All that could be dug out of an exported file: its text, and each of its packed blocks unpacked. */
export function contentsOf(file: string): string {
  const html = readFileSync(file, 'utf8');
  const block = /<script type="application\/octet-stream" id="([\w-]+)">([^<]*)<\/script>/g;
  return html.replace(block, (_, id, packed) =>
    id === 'headwater-plotly' ? '' : inflateSync(Buffer.from(packed, 'base64')).toString(),
  );
}

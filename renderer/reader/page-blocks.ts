import { decompress } from '../../common/snapshot/unpack.ts';

export function blockBytes(id: string): Uint8Array<ArrayBuffer> {
  const text = atob(document.getElementById(id)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export const blockText = async (id: string): Promise<string> =>
  new TextDecoder().decode(await decompress(blockBytes(id)));

/** The page's policy lists the hash of each of its scripts, so no other text could be run this way. */
export async function runBlock(id: string): Promise<void> {
  const script = document.createElement('script');
  script.textContent = await blockText(id);
  document.head.append(script);
  script.remove();
}

/** Says why the page cannot answer selections. What was prerendered stays. */
export function apologise(cause: unknown): void {
  const notice = document.createElement('p');
  notice.className = 'hw-page-failure';
  notice.setAttribute('role', 'alert');
  notice.textContent =
    typeof DecompressionStream === 'undefined'
      ? 'This browser is too old to show where the values on this page come from. The page can still be read.'
      : 'This file is damaged, so it cannot show where its values come from. Ask its author for another copy.';
  document.body.prepend(notice);
  console.error(cause);
}

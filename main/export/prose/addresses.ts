import type { ProseElement, ProseNode } from '../../../common/prose.ts';

export type ReadImage = (path: string) => Uint8Array | undefined;

const imageTypes = new Map(
  Object.entries({ png: 'png', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp', avif: 'avif', svg: 'svg+xml' }),
);

export function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The id of the heading with these words. The prefix keeps an author's headings apart from the page's own ids. */
export function headingId(words: string): string {
  const slug = words.trim().toLowerCase();
  return `section-${slug.replace(/[^\p{L}\p{N}\s_-]/gu, '').replace(/\s+/g, '-')}`;
}

/** The attributes of a link to `address`, or nothing if a reader may not be sent there. */
export function linkAttributes(address: string): Record<string, string> | undefined {
  if (address.startsWith('#')) return { href: `#${headingId(decoded(address.slice(1)))}` };
  if (/^(https?:\/\/|mailto:)/i.test(address)) return { href: address, target: '_blank', rel: 'noopener noreferrer' };
  return undefined;
}

export const note = (children: ProseNode[]): ProseElement => ({
  tag: 'span',
  attributes: { class: 'hw-prose-note' },
  children,
});

/** A page makes no request, so an image is either inside it or a note. */
export function image(address: string, alt: string, title: string | undefined, readImage: ReadImage): ProseElement {
  const shown = (src: string) => ({ tag: 'img', attributes: { src, alt, ...(title ? { title } : {}) } });
  const missing = (why: string) => note([`${alt ? `${alt}: the` : 'The'} image ${why}`]);
  if (/^data:image\/(png|jpeg|gif|webp|avif|svg\+xml)[;,]/i.test(address)) return shown(address);
  const path = decoded(address);
  if (/^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(path)) {
    return missing(`${path} is not a local file. Save it beside the document to show it.`);
  }
  const name = /^([a-z]:)?[/\\]/i.test(path) ? path.replace(/.*[/\\]/, '') : path;
  const type = imageTypes.get(path.replace(/.*\./, '').toLowerCase());
  if (type === undefined) return missing(`${name} is not a PNG, JPEG, GIF, WebP, AVIF or SVG file.`);
  const bytes = readImage(path);
  if (bytes === undefined) return missing(`${name} was not found.`);
  return shown(`data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`);
}

import type { Archive } from './archive.ts';
import { visitXml } from './xml.ts';

/** Gathers a string from its runs of formatting, leaving out the pronunciation guides of Japanese text. */
export class RichText {
  private text = '';
  private phonetic = false;

  open(tag: string): void {
    if (tag === 'rPh') this.phonetic = true;
  }

  close(tag: string, text: string): void {
    if (tag === 'rPh') this.phonetic = false;
    else if (tag === 't' && !this.phonetic) this.text += text;
  }

  take(): string {
    const text = cellText(this.text);
    this.text = '';
    return text;
  }
}

/** Workbooks write control characters as `_x000D_`. */
export const cellText = (text: string): string =>
  text
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\r\n|\r\n?/g, '\n');

export function readSharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  visitXml(archive, path, {
    open: (tag) => rich.open(tag),
    close(tag, text) {
      if (tag === 'si') strings.push(rich.take());
      else rich.close(tag, text);
    },
  });
  return strings;
}

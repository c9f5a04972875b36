import type { Token } from 'markdown-it';
import { type ProseElement, type ProseNode, proseText } from '../../../common/prose.ts';
import { decoded, headingId, image, linkAttributes, note, type ReadImage } from './addresses.ts';
import { Holes } from './holes.ts';
import { typesetMath } from './math.ts';
import { parseMarkdown } from './parser.ts';

/** Thousands of `*` nest as deeply, and whatever reads the tree recurses. */
const deepestEmphasis = 32;

const element = (tag: string, children: ProseNode[], attributes?: Record<string, string>): ProseElement =>
  attributes ? { tag, attributes, children } : { tag, children };

const attribute = (token: Token, name: string): string => String(token.attrGet(name) ?? '');

/** Turns markdown-it's flat stream of tokens into a tree. */
class Typesetter {
  constructor(
    private readonly holes: Holes,
    private readonly readImage: ReadImage,
  ) {}

  nodes(tokens: readonly Token[]): ProseNode[] {
    const open: { token?: Token; children: ProseNode[] }[] = [{ children: [] }];
    for (const token of tokens) {
      if (token.nesting === 1) {
        open.push({ token, children: [] });
        continue;
      }
      const closed = token.nesting === -1 ? open.pop() : undefined;
      const nodes = closed?.token ? this.branch(closed.token, closed.children, open.length) : this.leaf(token);
      const siblings = open[open.length - 1].children;
      for (const node of nodes) {
        const last = siblings.length - 1;
        if (typeof node === 'string' && typeof siblings[last] === 'string') siblings[last] += node;
        else siblings.push(node);
      }
    }
    return open[0].children;
  }

  private branch(token: Token, children: ProseNode[], depth: number): ProseNode[] {
    if (token.hidden || (!token.block && token.tag && depth > deepestEmphasis)) return children;
    switch (token.type) {
      case 'link_open':
        return this.link(token, children);
      case 'heading_open':
        return [element(token.tag, children, { id: headingId(proseText(children, () => '')) })];
      case 'ordered_list_open':
        return [
          element('ol', children, token.attrGet('start') === null ? undefined : { start: attribute(token, 'start') }),
        ];
      case 'th_open':
      case 'td_open': {
        const side = /right|center/.exec(attribute(token, 'style'))?.[0];
        const tag = children.length === 0 ? 'td' : token.tag;
        return [element(tag, children, side ? { class: `hw-${side}` } : undefined)];
      }
      case 'footnote_block_open':
        return [element('ol', children, { class: 'hw-footnotes' })];
      case 'footnote_open':
        return [element('li', children, { id: `note-${Number(token.meta?.id) + 1}` })];
      default:
        return [element(token.tag, children)];
    }
  }

  private leaf(token: Token): ProseNode[] {
    switch (token.type) {
      case 'inline':
        return this.nodes(token.children ?? []);
      case 'softbreak':
        return ['\n'];
      case 'hardbreak':
      case 'hr':
        return [{ tag: token.tag }];
      case 'code_inline':
        return [element('code', this.holes.fill(token.content))];
      case 'fence':
      case 'code_block':
        return [element('pre', [element('code', this.holes.fill(token.content.replace(/\n$/, '')))])];
      case 'tex':
      case 'display_tex':
        if (this.holes.within(token.content)) return [element('code', this.holes.fill(token.content))];
        return typesetMath(token.content, token.type === 'display_tex');
      case 'image':
        return this.image(token);
      case 'footnote_ref': {
        const number = Number(token.meta?.id) + 1;
        const attributes = { href: `#note-${number}`, 'aria-label': `Footnote ${number}` };
        const id = token.meta?.subId ? undefined : { id: `note-${number}-mark` };
        return [element('sup', [element('a', [String(number)], { ...attributes, ...id })])];
      }
      case 'footnote_anchor': {
        const href = `#note-${Number(token.meta?.id) + 1}-mark`;
        return token.meta?.subId ? [] : [' ', element('a', ['↩\ufe0e'], { href, 'aria-label': 'Back to the text' })];
      }
      default:
        return this.holes.fill(token.content);
    }
  }

  private link(token: Token, children: ProseNode[]): ProseNode[] {
    const address = attribute(token, 'href');
    const live = this.holes.within(address) ? undefined : linkAttributes(address);
    const title = this.holes.without(attribute(token, 'title'));
    if (live) return [element('a', children, title ? { ...live, title } : live)];
    if (token.info === 'auto' || address === '') return children;
    return [...children, ' (', ...this.holes.fill(decoded(address)), ')'];
  }

  private image(token: Token): ProseNode[] {
    const address = attribute(token, 'src');
    const words = this.nodes(token.children ?? []);
    if (this.holes.within(address)) {
      const path = this.holes.fill(decoded(address));
      return [
        note([...words, words.length > 0 ? ': the image ' : 'The image ', ...path, ' cannot have a computed name.']),
      ];
    }
    const alt = proseText(words, () => '').trim();
    const shown = image(address, alt, this.holes.without(attribute(token, 'title')), this.readImage);
    return this.holes.within(token.content) ? [shown, ' ', ...words] : [shown];
  }
}

/** Typesets a paragraph literal, given as the text around its splices. */
export function typeset(texts: readonly string[], readImage: ReadImage): ProseNode[] {
  const holes = new Holes(texts);
  const nodes = new Typesetter(holes, readImage).nodes(parseMarkdown(holes.source));
  const remaining = holes.remaining().flatMap((hole) => [' ', hole]);
  return remaining.length > 0 ? [...nodes, element('p', remaining.slice(1))] : nodes;
}

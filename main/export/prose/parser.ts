import MarkdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';

/** Where the TeX that starts at `from` closes, or -1. The `\\` that ends a row is not the start of a closer. */
function closerAt(text: string, from: number, to: number, closer: string): number {
  for (let at = text.indexOf('\\', from); at !== -1 && at + 1 < to; at = text.indexOf('\\', at + 2)) {
    if (text[at + 1] === closer) return at;
  }
  return -1;
}

function inlineTex(state: StateInline, silent: boolean): boolean {
  const opener = state.src.slice(state.pos, state.pos + 2);
  if (opener !== '\\(' && opener !== '\\[') return false;
  const end = closerAt(state.src, state.pos + 2, state.posMax, opener === '\\(' ? ')' : ']');
  if (end === -1) return false;
  if (!silent) {
    const token = state.push(opener === '\\(' ? 'tex' : 'display_tex', '', 0);
    token.content = state.src.slice(state.pos + 2, end);
  }
  state.pos = end + 2;
  return true;
}

/** Claims a display's lines before a line that starts with `-`, `+` or `=` is taken for a list or a heading. */
function blockTex(state: StateBlock, first: number, limit: number, silent: boolean): boolean {
  const start = state.bMarks[first] + state.tShift[first];
  if (state.sCount[first] - state.blkIndent >= 4 || !state.src.startsWith('\\[', start)) return false;
  const end = closerAt(state.src, start + 2, state.eMarks[limit - 1], ']');
  if (end === -1) return false;
  let last = first;
  while (state.eMarks[last] < end) last++;
  if (state.src.slice(end + 2, state.eMarks[last]).trim() !== '') return false;
  if (silent) return true;
  const lines = state.getLines(first, last + 1, state.blkIndent, false);
  state.push('display_tex', '', 0).content = lines.trim().slice(2, -2);
  state.line = last + 1;
  return true;
}

function createParser() {
  const parser = new MarkdownIt({ html: false, linkify: true }).use(footnotes);
  // `report.md` is a file name here far more often than an address.
  parser.linkify.set({ fuzzyLink: false });
  // Addresses are judged when the tree is built, where a refused one can still be shown.
  parser.validateLink = () => true;
  parser.inline.ruler.before('escape', 'tex', inlineTex);
  parser.block.ruler.before('table', 'display_tex', blockTex, { alt: ['paragraph', 'blockquote', 'list'] });
  return parser;
}

let parser: ReturnType<typeof createParser> | undefined;

export function parseMarkdown(source: string): Token[] {
  parser ??= createParser();
  return parser.parse(source, {});
}

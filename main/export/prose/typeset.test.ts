import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isElement, isHole, type ProseElement, type ProseNode } from '../../../common/prose.ts';
import { typeset } from './typeset.ts';

const readImage = (path: string) => (path === 'my map.png' ? Uint8Array.of(1, 2, 3) : undefined);
const tree = (source: string) => typeset(source.split('§'), readImage);

function markup(nodes: ProseNode[]): string {
  const one = (node: ProseNode) => {
    if (typeof node === 'string') return node.replaceAll('<', '&lt;');
    if (isHole(node)) return node.block ? `{{${node.hole}}}` : `{${node.hole}}`;
    const address = node.attributes?.href ?? node.attributes?.src;
    return `<${node.tag}${address ? ` ${address}` : ''}>${markup(node.children ?? [])}</>`;
  };
  return nodes.map(one).join('');
}

const everyNode = (nodes: ProseNode[]): ProseNode[] =>
  nodes.flatMap((node) => [node, ...(isElement(node) ? everyNode(node.children ?? []) : [])]);
const elements = (source: string): ProseElement[] => everyNode(tree(source)).filter(isElement);

describe('Markdown', () => {
  test.each([
    ['(§, §)', '<p>({0}, {1})</>'],
    ['**§** and _§_ and *§%* up', '<p><strong>{0}</> and <em>{1}</> and <em>{2}%</> up</>'],
    ['§. Not a list', '<p>{0}. Not a list</>'],
    ['# In §\n- a\n- §', '<h1>In {0}</><ul><li>a</><li>{1}</></>'],
    ['See\n§\nand §', '<p>See\n{{0}}\nand {1}</>'],
    ['`a § b`', '<p><code>a {0} b</></>'],
    ['splicez0q §', '<p>splicez0q {0}</>'],
    ['<b onclick="x">hi</b></script>', '<p>&lt;b onclick="x">hi&lt;/b>&lt;/script></>'],
    ['| a |\n|--:|\n| § |', '<table><thead><tr><th>a</></></><tbody><tr><td>{0}</></></></>'],
    ['[a](https://example.org/x) report.md', '<p><a https://example.org/x>a</> report.md</>'],
    ['[a](#The-End)', '<p><a #section-the-end>a</></>'],
    ['[a](javascript:alert(1))', '<p>a (javascript:alert(1))</>'],
    ['[a](file:///notes.txt)', '<p>a (file:///notes.txt)</>'],
    ['[a](https://example.org/§)', '<p>a (https://example.org/{0})</>'],
    ['https://example.org/§', '<p>https://example.org/{0}</>'],
    ['![Map](<my map.png>)', '<p><img data:image/png;base64,AQID></></>'],
    ['![Map](/home/me/gone.png)', '<p><span>Map: the image gone.png was not found.</></>'],
    ['text\n\n[^unused]: §', '<p>text</><p>{0}</>'],
    ['a[^n]\n\n[^n]: §', '<p>a<sup><a #note-1>1</></></><ol><li><p>{0} <a #note-1-mark>↩\ufe0e</></></></>'],
  ])('%j', (source, expected) => expect(markup(tree(source))).toBe(expected));

  test('a remote image is a note, and only image files are read', () => {
    const refuse = () => expect.unreachable();
    expect(markup(typeset(['![](https://example.org/a.png)'], refuse))).toContain('is not a local file');
    expect(markup(typeset(['![](notes.txt)'], refuse))).toContain('is not a PNG');
  });

  test('any text keeps every splice and makes only safe links', () => {
    const pieces = '§|§|§|[|]|(|)|![|](|*|_|`|```|\n|\n\n|    |# |> |- |[^a]|[^a]: |[a]: |\\(|\\)|\\[|\\]|\\|<|>|"| |a';
    const piece = fc.constantFrom(...pieces.split('|'), '|', '|-|', 'https://a.org/', 'javascript:', '&', ';', '^[');
    const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (parts) => {
      const source = parts.join('');
      const nodes = everyNode(tree(source));
      expect(new Set(nodes.filter(isHole).map((node) => node.hole)).size).toBe(source.split('§').length - 1);
      expect(JSON.stringify(tree(source))).not.toMatch(/splicez/i);
      for (const node of nodes.filter(isElement)) expect(node.attributes?.href ?? '#').toMatch(/^(#|https:|mailto:)/);
    });
    fc.assert(property, { seed: 4, numRuns: 3000 });
  });
});

describe('TeX', () => {
  test('becomes MathML, untouched by Markdown', () => {
    expect(markup(tree('so \\(a_1 * b_2\\)'))).toContain('<math><mrow><msub><mi>a</><mn>1</></>');
    const tags = elements('Then\n\\[\na\n- b\n=\nc \\\\[2pt] d\n\\]\nholds').map((node) => node.tag);
    expect(tags.filter((tag) => !tag.startsWith('m'))).toEqual(['p', 'span', 'p']);
  });

  test('that cannot be read is shown with the reason', () => {
    expect(markup(tree('\\(\\nope x\\)'))).toMatch(/<code>\\nope x<\/> This TeX could not be read: .*\\nope/);
  });

  test('cannot make a link', () => {
    expect(elements('\\(\\href{javascript:x}{a}\\) \\(\\ref{a}\\)').some((node) => node.attributes?.href)).toBe(false);
  });
});

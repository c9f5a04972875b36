/** A paragraph literal, typeset. It is made on the host, so that a page needs no Markdown or TeX parser. */
export type ProseNode = string | ProseHole | ProseElement;

/** Stands for the literal's splice with this index. Every splice has at least one hole. */
export interface ProseHole {
  hole: number;
  /** The splice stood alone on its line, so a value that can be shown either way is shown as a block. */
  block?: true;
}

/** An HTML or MathML element. The typesetter chooses every tag and attribute name: an author's text never does. */
export interface ProseElement {
  tag: string;
  attributes?: Record<string, string>;
  children?: ProseNode[];
}

export const isHole = (node: ProseNode): node is ProseHole => typeof node !== 'string' && 'hole' in node;

export const isElement = (node: ProseNode): node is ProseElement => typeof node !== 'string' && 'tag' in node;

/** The words of some prose without its markup, with `splice` giving the text of each hole. */
export function proseText(nodes: readonly ProseNode[], splice: (index: number) => string): string {
  const text = (node: ProseNode): string => {
    if (typeof node === 'string') return node;
    return isHole(node) ? splice(node.hole) : proseText(node.children ?? [], splice);
  };
  return nodes.map(text).join('');
}

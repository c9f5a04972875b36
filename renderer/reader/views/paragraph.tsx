import { type ComponentChildren, h } from 'preact';
import { isElement, isHole, type ProseElement, type ProseNode } from '../../../common/prose.ts';
import type { ParagraphTemplate, Place, Snapshot } from '../../../common/snapshot/index.ts';
import { type ReaderContext, useReader } from '../context.ts';
import { Cell } from './cell.tsx';
import { items } from './fields.ts';
import { usePaging } from './paging.tsx';
import { useRoving } from './roving.ts';
import { fitsInline, ValueView } from './value-view.tsx';
import { named, type View, type ViewProps } from './view.ts';

interface Literal {
  prose: ProseNode[];
  splices: { place: Place; format?: string }[];
}

function literalOf(snapshot: Snapshot, place: Place, { prose, texts, splices }: ParagraphTemplate): Literal {
  const list = snapshot.part(place, 0);
  const asWritten = () => texts.flatMap((text, at): ProseNode[] => (at === 0 ? [text] : [{ hole: at - 1 }, text]));
  return {
    prose: prose ?? [{ tag: 'p', children: asWritten() }],
    splices: splices.map(({ item, format }) => ({ place: snapshot.part(list, item), format })),
  };
}

/** The contents of prose that is at most one plain paragraph. */
function sentenceOf(prose: ProseNode[]): ProseNode[] | undefined {
  const [only] = prose;
  if (only === undefined) return [];
  return prose.length === 1 && isElement(only) && only.tag === 'p' ? only.children : undefined;
}

/** Footnotes are numbered within each literal, and one literal can be on the page many times. */
function localAttributes({ attributes }: ProseElement, paragraph: Place, inOutput: boolean) {
  if (!attributes) return null;
  const local = (name: string | undefined) => name?.replace(/^#?note-/, `$&${paragraph}-`);
  const id = inOutput || attributes.id?.startsWith('note-') ? local(attributes.id) : undefined;
  return { ...attributes, id, href: local(attributes.href) };
}

function drawProse({ snapshot, region }: ReaderContext, paragraph: Place, literal: Literal, nodes: ProseNode[]) {
  const inline = literal.splices.map(({ place }) => fitsInline(snapshot, place));
  const holdsBlock = (node: ProseNode): boolean =>
    isHole(node) ? !inline[node.hole] : isElement(node) && (node.children ?? []).some(holdsBlock);

  function draw(node: ProseNode): ComponentChildren {
    if (typeof node === 'string') return node;
    if (isHole(node)) {
      const { place, format } = literal.splices[node.hole];
      return format ? <Cell place={place} format={format} /> : <ValueView place={place} inline={inline[node.hole]} />;
    }
    const children = node.children?.map(draw);
    // A browser that parses HTML ends a `p` at the first block inside it.
    if (node.tag === 'p' && holdsBlock(node)) return <div class="hw-prose-block">{children}</div>;
    // Beside the output, a value stands under the page's own three levels of heading.
    const tag = region !== 'output' && /^h\d$/.test(node.tag) ? 'h4' : node.tag;
    const scrolls = tag === 'pre' || node.attributes?.class === 'hw-display-math' ? { tabIndex: 0 } : null;
    return h(tag, { ...localAttributes(node, paragraph, region === 'output'), ...scrolls }, children);
  }
  return nodes.map(draw);
}

/** A `Paragraph` built from a list, where every word is a value. */
function Words({ words, inline }: { words: Place[]; inline?: boolean }) {
  const { snapshot } = useReader();
  const [shown, more] = usePaging(words, 2000);
  const roving = useRoving<HTMLDivElement>();
  const children = shown.map((place, at) => [
    at > 0 && ' ',
    <ValueView key={at} place={place} inline={fitsInline(snapshot, place)} />,
  ]);
  return h(inline ? 'span' : 'div', { class: inline ? 'hw-words' : 'hw-prose hw-words', ...roving }, children, more);
}

function Paragraph({ place, inline, model }: ViewProps & { model: Literal | Place[] }) {
  const context = useReader();
  if (Array.isArray(model)) return <Words words={model} inline={inline} />;
  const children = drawProse(context, place, model, (inline && sentenceOf(model.prose)) || model.prose);
  return inline ? children : <div class="hw-prose">{children}</div>;
}

function read(snapshot: Snapshot, place: Place): Literal | Place[] {
  const template = snapshot.template(place);
  return template ? literalOf(snapshot, place, template) : items(snapshot, snapshot.part(place, 0));
}

export const paragraphView: View<Literal | Place[]> = {
  matches: named('Paragraph'),
  fitsInline(snapshot, place, fits) {
    const template = snapshot.template(place);
    if (!template) return snapshot.parts(snapshot.part(place, 0)).every(fits);
    const { prose, splices } = literalOf(snapshot, place, template);
    return sentenceOf(prose) !== undefined && splices.every((splice) => fits(splice.place));
  },
  read,
  Draw: Paragraph,
};

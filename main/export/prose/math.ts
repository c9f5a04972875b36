import temml from 'temml';
import type { ProseNode } from '../../../common/prose.ts';

/** The fields of Temml's own tree, which it does not declare. */
interface TemmlNode {
  type?: string;
  text?: string;
  attributes?: Record<string, unknown>;
  classes?: string[];
  style?: Record<string, string>;
  children?: TemmlNode[];
}

const refusedAttribute = /^(on|href$|src$|id$|xmlns$)/i;

function convert(node: TemmlNode): ProseNode[] {
  if (node.text !== undefined) return [node.text];
  const children = (node.children ?? []).flatMap(convert);
  const classes = (node.classes ?? []).filter(Boolean).join(' ');
  const tag = node.type ?? (classes ? 'span' : undefined);
  if (tag === undefined) return children;
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    if (!refusedAttribute.test(name)) attributes[name] = String(value);
  }
  const style = Object.entries(node.style ?? {})
    .map(([name, value]) => `${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}:${value}`)
    .join(';');
  if (classes) attributes.class = classes;
  if (style) attributes.style = style;
  return [Object.keys(attributes).length > 0 ? { tag, attributes, children } : { tag, children }];
}

/** TeX as MathML. TeX that cannot be read is shown as written, with the reason. */
export function typesetMath(tex: string, display: boolean): ProseNode[] {
  try {
    const options = { displayMode: display, throwOnError: true, trust: false, maxSize: [50, 500] as [number, number] };
    const math = convert(temml.__renderToMathMLTree(tex, options));
    return display ? [{ tag: 'span', attributes: { class: 'hw-display-math' }, children: math }] : math;
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error)).replace(
      /( at (position|end of)|\n).*/s,
      '',
    );
    const children = [{ tag: 'code', children: [tex.trim()] }, ` This TeX could not be read: ${reason.trim()}`];
    return [{ tag: 'span', attributes: { class: 'hw-prose-note' }, children }];
  }
}

import type { GraphNode, GraphPicture } from '../../../common/studio/graph.ts';
import type { Flow, Measures, Size } from './layout/index.ts';

export const token = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--hw-${name}`).trim();

export const type = {
  label: { size: 12, weight: 600 },
  caption: { size: 11, weight: 400 },
  title: { size: 11, weight: 600 },
} as const;

/** Cytoscape takes a list of plain names only. */
export const fontFamily = (): string => token('font-ui').replace(/\s+/g, ' ');

let context: CanvasRenderingContext2D | null | undefined;
let family: string | undefined;

export function widthOf(text: string, role: keyof typeof type): number {
  context ??= document.createElement('canvas').getContext('2d');
  family ??= fontFamily();
  if (!context) return text.length * 7;
  context.font = `${type[role].weight} ${type[role].size}px ${family}`;
  return Math.ceil(context.measureText(text).width);
}

function shortened(text: string, limit: number): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return characters.length > limit
    ? `${characters
        .slice(0, limit - 1)
        .join('')
        .trimEnd()}…`
    : characters.join('');
}

/** Long fractions are rounded in the picture. The inspector has the exact value. */
const rounded = (label: string): string =>
  /^-?\d+\.\d{5,}(e[-+]?\d+)?$/.test(label)
    ? `≈${Number(Number(label).toPrecision(Math.max(4, label.indexOf('.') + 1)))}`
    : label;

/** An asterisk or a dash is too slight to read as an operation by itself. */
const signs: Record<string, string> = { '*': '×', '-': '−', '/': '÷' };

export const labelOf = ({ label, kind }: GraphNode): string =>
  kind === 'junction' && label === kind ? '' : shortened(rounded(label), 16);

export const captionOf = ({ caption, kind, label }: GraphNode): string =>
  kind === 'junction' && label === kind
    ? ''
    : shortened(
        caption.replace(/^[*/-](?= |$)/, (sign) => signs[sign]),
        22,
      );

export const titleOf = ({ groups }: GraphPicture, group: string): string =>
  shortened(groups.find(({ id }) => id === group)?.title ?? '', 24);

export const nodePadding = 7;

/** A node is one line when the layers are columns, and two when they are rows, which suits each way's scarcer side. */
function sizeOf(node: GraphNode, flow: Flow): Size {
  const label = widthOf(labelOf(node), 'label');
  const caption = widthOf(captionOf(node), 'caption');
  if (label + caption === 0) return { width: 14, height: 14 };
  const padding = 2 * nodePadding + (node.kind === 'closure' ? 10 : 0);
  if (flow === 'right') return { width: label + (caption && caption + nodePadding) + padding, height: 22 };
  return { width: Math.max(label, caption, 18) + padding - 4, height: 32 };
}

export const measuresOf = (picture: GraphPicture): Measures => ({
  node: sizeOf,
  title: (group) => widthOf(titleOf(picture, group), 'title') + 4,
});

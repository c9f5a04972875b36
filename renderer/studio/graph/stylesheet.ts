import type { StylesheetJson } from 'cytoscape';
import { fontFamily, token, type } from './lettering.ts';

const font = (role: keyof typeof type) => ({ 'font-size': type[role].size, 'font-weight': type[role].weight });

/** The picture's look, in the present theme's colours. The legend in edge-sample.tsx draws the edges the same way. */
export function stylesheet(): StylesheetJson {
  const line = (colour: string) => ({ 'line-color': token(colour), 'target-arrow-color': token(colour) });
  const tint = (fill: string, ink: string) => ({
    'background-color': token(fill),

    color: token(ink),
  });
  const rules: Record<string, object> = {
    core: { 'active-bg-opacity': 0 },
    'node, edge': { 'z-index-compare': 'manual', 'overlay-opacity': 0 },
    node: { 'font-family': fontFamily(), 'text-valign': 'center', 'text-halign': 'center', shape: 'round-rectangle' },
    '.frame, .node': { width: 'data(width)', height: 'data(height)', 'border-width': 1 },
    '.frame': { events: 'no', 'z-index': 0, 'corner-radius': 7, 'border-color': token('rule') },
    '.of-input': tint('sunken', 'muted'),
    '.of-intermediate': tint('accent-soft', 'accent'),
    '.of-output': tint('hover', 'ink'),
    '.text': { label: 'data(label)', events: 'no', width: 1, height: 1, 'background-opacity': 0, 'z-index': 5 },
    '.caption': { ...font('caption'), color: token('muted') },
    '.title': font('title'),
    '.node': {
      ...font('label'),
      ...tint('surface', 'ink'),
      label: 'data(label)',
      'text-margin-x': 'data(labelX)',
      'text-margin-y': 'data(labelY)',
      'border-color': token('rule-strong'),
      'corner-radius': 3,
      'z-index': 4,
    },
    '.operation, .choice': { 'corner-radius': 11 },
    '.choice, .structure': { color: token('muted') },
    '.choice': { 'border-style': 'dashed' },
    '.literal': { 'background-color': token('paper'), 'border-color': token('rule') },
    '.closure': { shape: 'cut-rectangle', 'corner-radius': 7 },
    '.junction.vertex': { shape: 'diamond', 'background-color': token('rule-strong') },
    '.library': {
      'border-style': 'double',
      'border-width': 3.5,
      color: token('accent'),
      'border-color': token('accent'),
    },
    '.output': { 'border-color': token('ink'), 'border-width': 1.5 },
    '.bundle': { ghost: 'yes', 'ghost-offset-x': 2.5, 'ghost-offset-y': 2.5, 'ghost-opacity': 0.8 },
    '.library.bundle': { ghost: 'no' },
    '.faint': { color: token('muted'), 'border-color': token('graph-consulted'), 'border-style': 'dotted' },
    '.library.faint': { 'border-style': 'double' },
    edge: {
      ...line('rule-strong'),
      width: 1.1,
      'z-index': 3,
      'curve-style': 'unbundled-bezier',
      'edge-distances': 'endpoints',
      'source-endpoint': 'data(start)',
      'target-endpoint': 'data(end)',
      'control-point-weights': 'data(weights)',
      'control-point-distances': 'data(distances)',
      'target-arrow-shape': 'triangle',
      'arrow-scale': 0.65,
    },
    'edge.control': {
      ...line('graph-control'),
      'line-style': 'dashed',
      'line-dash-pattern': [6, 3],
      'target-arrow-fill': 'hollow',
      'z-index': 2,
    },
    'edge.consulted': {
      ...line('graph-consulted'),
      'line-style': 'dashed',
      'line-dash-pattern': [1.5, 2.5],
      'target-arrow-shape': 'circle',
      'target-arrow-fill': 'hollow',
      'z-index': 1,
    },
    'edge.aside': { opacity: 0.22 },
    'edge.lit': { width: 1.8 },
    'edge.operand.lit': line('transient'),
    '.node.lit': { 'background-color': token('transient-faint'), 'border-color': token('transient') },
    '.node.selected': {
      'background-color': token('persistent-fill'),
      'border-color': token('persistent'),
      'border-width': 2,
    },
    '.node.current': { 'outline-width': 2, 'outline-offset': 2, 'outline-color': token('transient') },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}

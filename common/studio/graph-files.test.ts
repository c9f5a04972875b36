import { expect, test } from 'vitest';
import { graphAsDot, graphAsJson } from './graph-files.ts';

const text = '"]; x [URL="javascript:1"] \\N \\ &lt;<b>\n\u001b[31m\\';
const source = { span: { file: text, start: 0, end: 1 }, line: 1, column: 2, text };
const node = { kind: 'input', count: 1, label: text, caption: text, operation: text, consulted: false, group: text };
const picture = {
  counts: { run: 3, drawn: 2, bundled: 0, folded: 1 },
  nodes: [
    { ...node, id: 'v1', vertex: 1, place: 4, path: text },
    { ...node, id: 'v3', vertex: 3, source },
  ],
  edges: [{ from: 'v1', to: 'v3', kind: 'consulted', folded: true }],
  groups: [{ id: text, kind: 'input', title: text }],
};

const quoted = /"(?:[^"\\]|\\.)*"/g;

test('in DOT, text stays within its quotes, and holds no escape or entity that Graphviz would act on', () => {
  const dot = [...graphAsDot(picture)].join('');
  expect(dot.replace(quoted, 'S').split('\n').slice(6)).toEqual([
    '  S [label=S, tooltip=S];',
    '  S [label=S, tooltip=S];',
    '  subgraph S {',
    '    label=S;',
    '    S;',
    '    S;',
    '  }',
    '  S -> S [style=dotted, arrowhead=odot, color=S];',
    '}',
    '',
  ]);
  expect(dot).toContain(String.raw`label="\"]; x [URL=\"javascript:1\"] \\N \\ &amp;lt;<b> `);
  expect(dot).not.toContain('\u001b');
});

test('the JSON has a version, and names paths and lines instead of places and offsets', () => {
  const { version, nodes, ...rest } = JSON.parse([...graphAsJson(picture)].join(''));
  expect(version).toBe(1);
  expect(rest).toEqual({ counts: picture.counts, edges: picture.edges, groups: picture.groups });
  expect(nodes).toEqual([
    { ...node, id: 'v1', vertex: 1, path: text },
    { ...node, id: 'v3', vertex: 3, source: { file: text, line: 1, column: 2, text } },
  ]);
});

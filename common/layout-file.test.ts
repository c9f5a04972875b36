import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Layout, layoutFileOf, settingsOf } from './layout.ts';
import { parseLayout, serializeLayout } from './layout-file.ts';

const full: Layout = {
  version: 1,
  inputs: [],
  arrangement: 'notebook',
  order: 'inputs-first',
  link: 'related-outputs',
  consulted: false,
  pins: ['gone#3'],
  hidden: ['window'],
  tables: { constructor: { sort: { column: '</script>', descending: true }, group: null, search: 'a', all: true } },
  selection: ['out[0,0]'],
  compared: ['out[1,1]'],
  locks: ['link', 'pins'],
};

describe('layout files', () => {
  test('every setting survives writing and reading, with or without a byte-order mark', () => {
    expect(parseLayout(serializeLayout(full))).toEqual({ layout: full });
    expect(parseLayout(`\uFEFF${serializeLayout(full)}`)).toEqual({ layout: full });
  });

  test('defaults are left out', () => {
    expect(serializeLayout({ version: 1, ...settingsOf({ version: 1 }) })).toBe('{\n  "version": 1\n}\n');
  });

  test('the file stands beside its document', () => {
    expect(layoutFileOf('a.b/report.fld')).toBe('a.b/report.layout.json');
  });

  test.each([
    ['', '', 'it is empty'],
    ['[]', '[]', 'it should be an object'],
    ['{}', '{}', '"version" is missing'],
    ['{"version": "1"}', '"1"', '"version" should be 1'],
    ['{"version": 1 "pins": []}', '"pins"', 'a comma is missing'],
    ['{"version": 1, }', '}', 'JSON allows no comma before a closing }'],
    ['{“version”: 1}', '“version”', 'text needs straight double quotes'],
    ['{"version": 1, "consulted": False}', 'False', 'False is not valid JSON'],
    ['{"version": 1, "pin": []}', '"pin"', '"pin" is not one of version, inputs'],
    ['{"version": 1, "pins": ["a", 2]}', '2', 'each entry of "pins" should be text'],
    ['{"version": 1, "link": "up"}', '"up"', '"link" should be one of "both", "upstream"'],
    ['{"version": 1, "tables": {"t": {"all": 0}}}', '0', '"all" should be true or false'],
    ['{"version": 1, "tables": {"t": {"sort": {}}}}', '{}', '"column" is missing'],
  ])('%s is damaged at %s', (text, marked, cause) => {
    const { problem } = parseLayout(text, 'a.layout.json');
    expect(problem).toMatchObject({ kind: 'damaged', span: { file: 'a.layout.json' } });
    expect(problem?.message).toContain(cause);
    expect(text.slice(problem?.span.start, problem?.span.end)).toBe(marked);
  });

  test('a newer file is told from a damaged one, whatever else it holds', () => {
    expect(parseLayout('{"version": 2, "panes": 3}').problem?.kind).toBe('newer');
  });

  test('endless nesting is refused', () => {
    expect(parseLayout('['.repeat(200_000)).problem?.message).toContain('nest too deeply');
  });

  test('any damage gives a layout or a located problem', () => {
    const text = serializeLayout(full);
    const damage = fc.tuple(fc.nat(text.length), fc.nat(20), fc.string());
    fc.assert(
      fc.property(damage, ([at, cut, put]) => {
        const damaged = text.slice(0, at) + put + text.slice(at + cut);
        const { layout, problem } = parseLayout(damaged);
        return layout ? layout.version === 1 : problem.span.end <= damaged.length;
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

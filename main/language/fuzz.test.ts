import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesIn, compileText } from './testing/check-text.ts';

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);
const seed = Number(process.env.FUZZ_SEED ?? 12);

const textsIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'));

const programs = [
  ...textsIn('conformance/cases', '.json').flatMap((text) => JSON.parse(text).map(({ source }) => source.join('\n'))),
  ...textsIn('main/language/testing/faults', '.in').flatMap((text) => casesIn(text).map(({ source }) => source)),
];

const piece = fc.constantFrom(
  ...'def if elif else match case for in lambda import and or not @doc @input return while from is as'.split(' '),
  ...'( ) [ ] [| |] { } {{ }} , : . .. :| | + - ** ! == = += -> ; /* */ // \\ # " \' """ f" f\' f""" \\( \\) (+)'.split(
    ' ',
  ),
  ...['x', 'f', '_', 'Some', 'max', '1', '2.5', '"s"', '😀', ' ', ' ', ' ', '\n', '\n', '\n  ', '\n    ', '\t', '\r'],
);

function holdsFor(texts) {
  const property = fc.property(texts, (text) => {
    const { program, diagnostics, sources } = compileText(text);
    const { length } = sources.get('main.fld');
    expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(program === undefined);
    if (program)
      expect(
        JSON.stringify(program.modules.concat(program.output), (key, value) => (key === 'origin' ? undefined : value)),
      ).not.toMatch(/"kind":"(?:unknown|error)"/);
    for (const { span, message, hint = '', fixes = [] } of diagnostics) {
      for (const { start, end } of [span, ...fixes.flatMap(({ edits }) => edits.map((edit) => edit.span))]) {
        expect(0 <= start && start <= end && end <= length).toBe(true);
      }
      expect(`${message} ${hint}`).not.toMatch(
        /ITEM_|IF_END|<EOF>|expecting|viable|mismatched|`undefined`|\[object|too deep| `` /,
      );
    }
  });
  fc.assert(property, { seed, numRuns });
}

test('any run of tokens gives a program or a located error', () => {
  holdsFor(
    fc
      .array(piece, { maxLength: 30, size: 'max' })
      .chain((pieces) => fc.constantFrom(pieces.join(''), pieces.join(' '))),
  );
}, 600_000);

test('so does any damaged program', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.constant(''), piece));
  const damage = (text, [place, cut, inserted]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + inserted + text.slice(at + cut);
  };
  holdsFor(
    fc
      .tuple(fc.constantFrom(...programs), fc.array(edit, { minLength: 1, maxLength: 3 }))
      .map(([text, edits]) => edits.reduce(damage, text)),
  );
}, 600_000);

test('so does any text at all', () => {
  holdsFor(fc.string({ unit: 'binary', maxLength: 40 }));
}, 600_000);

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyFix, casesIn, compileText, transcript } from './testing/check-text.ts';

const folder = join(import.meta.dirname, 'testing/faults');

// Each NAME.in holds faulty programs, and NAME.out what their author is told. `vitest -u` rewrites the latter.
describe.each(readdirSync(folder).filter((name) => name.endsWith('.in')))('%s', (name) => {
  const cases = casesIn(readFileSync(join(folder, name), 'utf8'));

  test('the messages are as expected', async () => {
    await expect(cases.map(transcript).join('\n')).toMatchFileSnapshot(join(folder, name.replace(/in$/, 'out')));
  });

  test('every case has a fault, and every fix removes the fault that offers it', () => {
    for (const { name, source, files } of cases) {
      const { diagnostics } = compileText(source, { files });
      expect(diagnostics, name).not.toEqual([]);
      for (const { message, span, fixes = [] } of diagnostics.filter(({ span }) => span.file === 'main.fld')) {
        const count = (found) =>
          found.filter((other) => other.message === message && other.span.file === span.file).length;
        for (const fix of fixes) {
          expect(count(compileText(applyFix(source, fix), { files }).diagnostics), name).toBeLessThan(
            count(diagnostics),
          );
        }
      }
    }
  });
});

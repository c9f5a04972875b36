import { joinPath } from '../../../common/file-path.ts';
import { nearest } from '../nearest.ts';
import { chartsHint, pythonPackage } from '../python/packages.ts';
import type { Advice, Report } from '../report.ts';
import type { ImportSyntax } from '../syntax.ts';

const builtIn = ['lib.matrix', 'lib.stats'];

/** Why an import was not found in any of `folders`. */
export function missingModule(
  { path, span }: ImportSyntax,
  folders: string[],
  report: Report,
  listFolder?: (folder: string) => string[],
): Advice {
  const python = pythonPackage(path.text);
  if (python) {
    const line = { start: span.start, end: span.end + Number(report.text[span.end] === '\n') };
    return { ...python, fixes: report.fix('Remove the import', [line, '']) };
  }
  if (path.text === 'lib.graphics') {
    return { message: "Headwater does not have Fluid's `lib.graphics`.", hint: chartsHint };
  }
  const steps = path.text.split('.');
  const parents = steps.slice(0, -1);
  const neighbours = folders
    .flatMap((folder) => listFolder?.(joinPath(folder, ...parents)) ?? [])
    .filter((name) => name.endsWith('.fld'))
    .map((name) => [...parents, name.slice(0, -4)].join('.'));
  const near =
    (steps.at(-1) === 'fld' && parents.join('.')) ||
    nearest(path.text, [...neighbours, ...builtIn]) ||
    builtIn.find((name) => name === `lib.${path.text}`);
  const message = `There is no module \`${path.text}\`.`;
  if (near) return { message, hint: `Did you mean \`${near}\`?`, fixes: report.rewrite(path.span, near) };
  const where = folders.length > 1 ? 'beside this file or beside the document' : 'beside this file';
  return {
    message,
    hint: `It would be the file \`${steps.join('/')}.fld\`, ${where}. The built-in modules are \`lib.matrix\` and \`lib.stats\`.`,
  };
}

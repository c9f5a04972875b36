import { T } from '../parse/token.ts';
import { pythonPackage } from './packages.ts';
import type { Rewriter } from './rewriter.ts';

/** Reports a line that starts with `import` or `from` and is not just `import a.b`. */
export function mendImport(rewriter: Rewriter, index: number): void {
  const { list, report } = rewriter;
  const token = list.at(index);
  const end = rewriter.statementEnd(index);
  const isWord = (at: number) => at < end && [T.NAME, T.CONSTRUCTOR].includes(list.at(at).type);
  let pathEnd = index + 1 + Number(isWord(index + 1));
  while (isWord(pathEnd - 1) && list.at(pathEnd).type === T.DOT && isWord(pathEnd + 1)) pathEnd += 2;
  const hasPath = pathEnd > index + 1;
  const rest = list.at(pathEnd);
  if (token.type === T.IMPORT && hasPath && (pathEnd === end || rest.first)) return;

  const line = list.extent(index, end);
  const path = hasPath ? list.source(index + 1, pathEnd) : '';
  const python = pythonPackage(path);
  const everything = 'An import brings every definition of the module into scope, under its own name.';
  if (python) {
    const whole = { start: line.start, end: line.end + Number(report.text[line.end] === '\n') };
    report.error(
      list.extent(index + 1, pathEnd),
      python.message,
      python.hint,
      report.fix('Remove the import', [whole, '']),
    );
  } else if (hasPath && (token.type !== T.IMPORT || rest.text === 'as')) {
    const form = token.type === T.IMPORT ? 'import … as …' : 'from … import …';
    report.error(
      line,
      `Fluid has no \`${form}\`.`,
      `Write \`import ${path}\`. ${everything}`,
      report.rewrite(line, `import ${path}`),
    );
  } else if (hasPath && rest.type === T.COMMA) {
    const lines = list.source(index + 1, end).split(',');
    const fixes = report.fix('Give each its own line', [line, lines.map((one) => `import ${one.trim()}`).join('\n')]);
    report.error(rest, 'An `import` names one module.', 'Give each its own line.', fixes);
  } else if (rest.type === T.STRING && /^.[\p{L}_][\w\p{L}/]*(?:\.fld)?.$/u.test(rest.text)) {
    const wanted = `import ${rest.text
      .slice(1, -1)
      .replace(/\.fld$/, '')
      .replaceAll('/', '.')}`;
    report.error(rest, 'A module is named without quotes.', `Write \`${wanted}\`.`, report.rewrite(line, wanted));
  } else {
    const hint =
      '`import a.b` loads the file `a/b.fld`. Each part must be a plain name, without spaces or hyphens. For data, use `load_csv("file.csv")`.';
    report.error(line, 'This `import` needs the name of a module.', hint);
  }
  if (hasPath && !python && rest.type !== T.COMMA && (token.type !== T.IMPORT || rest.text === 'as')) {
    rewriter.replace(index, index + 1, { ...token, type: T.IMPORT });
    rewriter.replace(pathEnd, end);
    if (rest.text === 'as') rewriter.excuse(list.at(pathEnd + 1).text);
  } else rewriter.discardStatement(index);
}

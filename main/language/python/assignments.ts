import { keywords, T, type Token, tokenBefore } from '../parse/token.ts';
import { after, before, between, type Extent } from '../report.ts';
import type { Rewriter } from './rewriter.ts';

const isSign = ({ type, text }: Token): boolean =>
  (type === T.FOREIGN && /^[-+*:]?=$/.test(text)) || (type === T.OPERATOR && text === '/=');

const targetTokens = new Set([T.NAME, T.CONSTRUCTOR, T.COMMA, T.DOT, T.LPAREN, T.LBRACKET]);

/** Reports a line that is `x = e`, `x += e`, `d[k] = e`, or a definition without its `def`. */
export function mendAssignment(rewriter: Rewriter, index: number): void {
  const { list, report } = rewriter;
  const token = list.at(index);
  const stop = list.seek(index, ({ type, first }, at) => !targetTokens.has(type) || (first && at > index));
  const mark = list.at(stop);
  if (stop === index || mark.first || mark.text === '/=') return;
  const isPlain = stop === index + 1;
  const isFunction = list.at(index + 1).type === T.LPAREN && list.skip(index + 1) === stop;
  if (mark.type === T.COLON && (token.type !== T.NAME || !(isPlain || isFunction) || continuesLine(rewriter, index)))
    return;
  if (mark.type !== T.COLON && !isSign(mark)) return;

  const annotated = mark.type === T.COLON ? list.seek(stop, (one) => one.first || one.text === '=') : stop;
  const signAt = list.at(annotated).text === '=' ? annotated : stop;
  const sign = list.at(signAt);
  const end = rewriter.statementEnd(index);
  const [target, value] = [list.excerpt(index, stop, 'name'), list.excerpt(signAt + 1, end)];
  const last = list.at(stop - 1);
  if (token.type === T.NAME && [T.DOT, T.LBRACKET].includes(list.at(index + 1).type)) {
    const key = last.type === T.RBRACKET ? list.excerpt(list.partners[stop - 1] + 1, stop - 1) : `"${last.text}"`;
    const hint = `Make a new value from the old. For a dictionary: \`def ${token.text}: insert(${token.text}, ${key}, ${value})\`. For a list, use a comprehension.`;
    report.error(list.extent(index, stop + 1), 'A value cannot be changed once it is made.', hint);
    rewriter.discardStatement(index);
    return;
  }

  const operator = /^[-+*]/.exec(sign.text)?.[0];
  const grouped = operator !== undefined && end - signAt > 2;
  const lead = operator ? ` ${target} ${operator}${grouped ? ' (' : ' '}` : list.at(signAt + 1).first ? '' : ' ';
  const gap = list.at(signAt + 1).first ? after(sign) : before(list.at(signAt + 1));
  const edits: [Extent, string][] = [
    [before(token), 'def '],
    [between(after(last), gap), `:${lead}`],
  ];
  if (grouped) edits.push([after(list.at(end - 1)), ')']);
  const written = `def ${target}:${lead || ' '}${value}${grouped ? ')' : ''}`;
  const message =
    sign.type === T.COLON
      ? 'A definition starts with `def`.'
      : `Fluid defines a name with \`def\`, and has no \`${sign.text}\`.`;
  const hint = `Write \`${written}\`.${operator ? ' The new name shadows the old, which keeps its value.' : ''}`;
  report.error(sign.type === T.COLON ? token : sign, message, hint, report.fix(`Write \`${written}\``, ...edits));
  rewriter.replace(index, index, tokenBefore(token, T.DEF));
  token.first = false;
  rewriter.replace(stop, signAt + 1, { ...sign, type: T.COLON });
}

/** Whether the line may be the end of a header that started above, such as a long test of an `if`. */
function continuesLine({ list }: Rewriter, index: number): boolean {
  const previous = list.at(index - 1);
  return keywords.has(previous.type) || [T.OPERATOR, T.MINUS, T.CONS, T.BAR, T.COMMA].includes(previous.type);
}

/** Reports type annotations, default values, and `=` for `:`, in the header that starts with the `def` at `index`. */
export function mendHeader(rewriter: Rewriter, index: number): void {
  const { list, report } = rewriter;
  const name = list.at(index + 1);
  const hasParameters = list.at(index + 2).type === T.LPAREN;
  if (keywords.has(name.type) && !name.first && (hasParameters || list.at(index + 2).type === T.COLON)) {
    report.error(
      name,
      `\`${name.text}\` is a keyword, so it cannot be a name.`,
      `Choose another, such as \`${name.text}_\`.`,
    );
    name.type = T.NAME;
  }
  const parametersEnd = hasParameters ? list.skip(index + 2) : index + 2;
  const annotations: [from: number, to: number][] = [];
  for (let at = index + 3; at < parametersEnd - 1; ) {
    const end = list.seek(at, ({ type }) => type === T.COMMA);
    const colon = list.seek(at, ({ type, text }) => type === T.COMMA || type === T.COLON || text === '=');
    if (list.at(colon).type === T.COLON)
      annotations.push([colon, list.seek(colon, (one, i) => i === end || one.text === '=')]);
    at = end + 1;
  }
  const stop = list.seek(
    index + 1,
    (token) => token.first || token.type === T.COLON || token.type === T.DEF || isSign(token),
  );
  if (list.at(parametersEnd).text === '->' && stop > parametersEnd) annotations.push([parametersEnd, stop]);
  if (annotations.length > 0) {
    const edits = annotations.map(([from, to]): [Extent, string] => [
      between(after(list.at(from - 1)), list.at(to - 1)),
      '',
    ]);
    const fixes = report.fix('Remove the annotations', ...edits.slice(0, 1000));
    report.error(list.extent(...annotations[0]), 'Fluid has no type annotations.', 'Leave them out.', fixes);
    for (const [from, to] of annotations) rewriter.replace(from, to);
  }
  const sign = list.at(stop);
  if (sign.first || !/^:?=$/.test(sign.text)) return;
  const fixes = report.fix('Write `:`', [between(after(list.at(stop - 1)), sign), ':']);
  const hint = `Write \`${list.excerpt(index, stop, 'def name')}: …\`.`;
  report.error(sign, `A definition has \`:\` before its value, not \`${sign.text}\`.`, hint, fixes);
  sign.type = T.COLON;
}

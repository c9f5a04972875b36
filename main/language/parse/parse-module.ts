import type { ParserRuleContext } from 'antlr4ng';
import type { Diagnostic } from '../../../common/diagnostic.ts';
import { type Limits, megabyte, raiseLimitHint } from '../../../common/limits.ts';
import { mendStatements } from '../python/statements.ts';
import { Report } from '../report.ts';
import type { ModuleSyntax } from '../syntax.ts';
import { balance } from './brackets.ts';
import { buildItems } from './build-block.ts';
import { explain } from './explain.ts';
import { layOut } from './layout.ts';
import { checkDepth, reportOverflow, TooDeep } from './nesting.ts';
import { parseTokens } from './recovery.ts';
import { scan } from './scan.ts';
import { mendSpellings } from './spellings.ts';
import { T } from './token.ts';
import { TokenList } from './token-list.ts';
import { Tree } from './tree.ts';

export interface Parsed {
  syntax: ModuleSyntax;
  diagnostics: Diagnostic[];
}

export type SourceLimits = Pick<Limits, 'source' | 'nesting'>;

/** Any text gives a tree. The text has `\n` line ends and no byte-order mark. */
export function parseModule(file: string, text: string, limits: SourceLimits): Parsed {
  const report = new Report(file, text);
  const start = { start: 0, end: 0 };
  if (exceeds(text, limits.source * megabyte)) {
    const hint = `Keep data in a file of its own, and read it with \`load_csv\` or \`load_json\`. ${raiseLimitHint('source')}`;
    report.error(start, `This file is larger than the source limit of ${limits.source} MB.`, hint);
  } else {
    try {
      return { syntax: read(report, limits.nesting), diagnostics: onePerLine(report) };
    } catch (fault) {
      if (!(fault instanceof TooDeep)) reportOverflow(fault, report);
    }
  }
  const syntax = {
    imports: [],
    definitions: [],
    damagedNames: new Set<string>(),
    damaged: [report.span({ start: 0, end: text.length })],
  };
  return { syntax, diagnostics: report.diagnostics.slice(-1) };
}

const exceeds = (text: string, bytes: number): boolean =>
  text.length > bytes || (text.length * 3 > bytes && new TextEncoder().encode(text).length > bytes);

function read(report: Report, nesting: number): ModuleSyntax {
  const damagedNames = new Set<string>();
  const balanced = balance(mendSpellings(scan(report), report), report);
  const tokens = layOut(mendStatements(balanced, report, damagedNames), report, nesting);
  if (tokens.length === 0) return { imports: [], definitions: [], damagedNames, damaged: [] };
  const list = new TokenList(tokens, report);
  const { tree: root, stumbles } = parseTokens(list);
  const interrupted = new Set<ParserRuleContext>();
  for (const stumble of stumbles) {
    if (!report.isFull('error')) explain(stumble, list);
    for (const context of stumble.interrupted) interrupted.add(context);
    for (let at = stumble.index; at < stumble.resumed - 1; at++) {
      if (tokens[at].type === T.DEF) damagedNames.add(tokens[at + 1].text);
    }
  }
  const tree = new Tree(report, tokens, interrupted);
  const items = root.block().item();
  const { imports, definitions, output } = buildItems(tree, items, true);
  const faults = report.diagnostics.filter(({ severity }) => severity === 'error');
  const damaged = items
    .map((item) => tree.span(item))
    .filter(({ start, end }) => faults.some(({ span }) => start <= span.start && span.start <= end));
  const syntax = { imports, definitions, output, damagedNames, damaged };
  checkDepth(syntax, report, nesting);
  return syntax;
}

/** The earliest pass to find fault with a line knows best, and what later passes find there is likely its echo. */
function onePerLine({ diagnostics, text }: Report): Diagnostic[] {
  const lines = new Set<number>();
  return diagnostics.filter(({ span, severity }) => {
    const line = span.start === 0 ? -1 : text.lastIndexOf('\n', span.start - 1);
    return severity === 'warning' || (!lines.has(line) && lines.add(line));
  });
}

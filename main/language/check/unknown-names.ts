import { constructorArity } from '../../../common/constructors.ts';
import type { Fix, Span } from '../../../common/diagnostic.ts';
import { lineAndColumn } from '../../../common/source-text.ts';
import type { Term } from '../core.ts';
import { nearest } from '../nearest.ts';
import { absentNames, otherSpellings, packageAliases } from '../python/names.ts';
import { pythonPackage } from '../python/packages.ts';
import { type Advice, between, type Extent, mostFaults } from '../report.ts';
import type { Name } from '../syntax.ts';
import type { Scope } from './scope.ts';

/** A use of a name that is not in scope. It is worded after the walk, when every declaration in the file is known. */
export interface UnknownUse {
  name: Name;
  term: Term & { kind: 'unknown' };
  near?: string;
  /** The field after it, as in `math.sqrt`. */
  key?: Name;
  /** Set in a pattern, where a capitalised word was likely meant as a new name. */
  patternArity?: number;
}

const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);

export function unknownName(scope: Scope, name: Name, more: Pick<UnknownUse, 'key' | 'patternArity'> = {}): Term {
  const { text, span } = name;
  const term = { kind: 'unknown', message: `\`${text}\` is not defined.`, span } as const;
  if (scope.unknown.length < mostFaults * 4 && !scope.isDamaged(span)) {
    const { patternArity } = more;
    const constructors = [...constructorArity.keys()].filter(
      (one) => (patternArity ?? constructorArity.get(one)) === constructorArity.get(one),
    );
    const names = patternArity === undefined ? scope.names() : [];
    const near = nearest(text, isCapitalised(text) ? [...constructors, ...names] : [...names, ...constructors]);
    scope.unknown.push({ name, term, near, ...more });
  }
  return term;
}

export function reportUnknownNames(scope: Scope): void {
  const { syntax, surroundings, unknown } = scope;
  const misnamed = new Set<string>();
  for (const use of unknown) {
    const { text, span } = use.name;
    if (misnamed.has(text) || syntax.damagedNames.has(text) || (surroundings.lacksImport && !isCapitalised(text)))
      continue;
    const isMisnamed = use.patternArity !== undefined && !use.near && !otherSpellings.has(text);
    if (isMisnamed) misnamed.add(text);
    const advice = isMisnamed ? capitalisedName(scope, text) : describe(scope, use);
    Object.assign(use.term, { message: advice.message, hint: advice.hint });
    scope.doomed(span, advice);
  }
}

function capitalisedName(scope: Scope, text: string): Advice {
  const lower =
    text === text.toUpperCase() ? text.toLowerCase() : text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_').toLowerCase();
  const isFree = !scope.declarations.some(({ name }) => name === lower) && !scope.surroundings.imported.has(lower);
  const edits = scope.unknown
    .filter(({ name }) => name.text === text)
    .map(({ name }): [Extent, string] => [name.span, lower]);
  return {
    message: `\`${text}\` starts with a capital, so it is a constructor, and there is none of that name.`,
    hint: `A name of your own starts with a small letter, such as \`${lower}\`.`,
    fixes: isFree ? scope.report.fix(`Rename it to \`${lower}\``, ...edits) : undefined,
  };
}

function describe(scope: Scope, use: UnknownUse): Advice {
  const { text, span } = use.name;
  const { report } = scope;
  const message = isCapitalised(text) ? `There is no constructor \`${text}\`.` : `\`${text}\` is not defined.`;
  const found =
    importable(scope, text) ?? qualified(scope, use) ?? outOfScope(scope, use.name) ?? inProse(scope, use.name);
  if (found) return { message, ...found };
  const isOwn = use.near !== undefined && scope.declarations.some(({ name }) => name === use.near);
  const spelling = isOwn ? undefined : otherSpellings.get(text);
  if (spelling) return { message, hint: `Fluid calls it \`${spelling}\`.`, fixes: report.rewrite(span, spelling) };
  const absent = isOwn ? undefined : absentNames.get(text);
  if (absent) return { message, hint: absent };
  if (use.near) return { message, hint: `Did you mean \`${use.near}\`?`, fixes: report.rewrite(span, use.near) };
  const later = nearest(
    text,
    scope.declarations.filter(({ topLevel }) => topLevel).map(({ name }) => name),
  );
  if (later) return { message, hint: `Did you mean \`${later}\`? Its definition would have to come above this line.` };
  const other = nearest(text, scope.entries.keys());
  const module = other && scope.entries.get(other)?.module;
  if (module && module !== 'prelude') return { message, hint: `Did you mean \`${other}\`, from \`import ${module}\`?` };
  const hint = isCapitalised(text)
    ? 'A word that starts with a capital is a constructor. For text, put it in quotes.'
    : `Define it above with \`def ${text}: …\`. For text, put it in quotes.`;
  return { message, hint };
}

type Help = Omit<Advice, 'message'>;

function addImport({ syntax, report }: Scope, path: string): Fix[] {
  const last = syntax.imports.at(-1)?.span;
  const lineEnd = last && report.text.indexOf('\n', last.end);
  const at = lineEnd && lineEnd !== -1 ? lineEnd + 1 : (/^(?:#.*\n)+\n/.exec(report.text)?.[0].length ?? 0);
  return report.fix(`Add \`import ${path}\``, [{ start: at, end: at }, `import ${path}\n${last ? '' : '\n'}`]);
}

function importable(scope: Scope, text: string): Help | undefined {
  if (scope.declarations.some(({ name }) => name === text)) return undefined;
  const module = scope.entries.get(text)?.module;
  const path = module ?? scope.surroundings.indirect.get(text);
  if (!path) return undefined;
  const reason = module ? '' : ' An import does not pass on what the module itself imports.';
  return { hint: `It is in \`${path}\`, so add \`import ${path}\`.${reason}`, fixes: addImport(scope, path) };
}

/** `math.sqrt`, `np.mean` or `stats.cut`. */
function qualified(scope: Scope, { name, key }: UnknownUse): Help | undefined {
  if (!key) return undefined;
  const whole = between(name.span, key.span);
  if (/^(?:csv|tsv|json|xlsx)$/.test(key.text)) {
    const quoted = `"${scope.report.source(whole)}"`;
    return { hint: `A file's name goes in quotes: \`${quoted}\`.`, fixes: scope.report.rewrite(whole, quoted) };
  }
  const python = pythonPackage(packageAliases.get(name.text) ?? name.text);
  const isModule = scope.syntax.imports.some(({ path }) => path.text.split('.').includes(name.text));
  if (!python && !isModule) return undefined;
  const own = { max: 'maximum', min: 'minimum' }[name.text === 'np' ? key.text : ''];
  const plain = own ?? (scope.surroundings.imported.has(key.text) ? key.text : otherSpellings.get(key.text));
  if (!plain) return { hint: python?.hint ?? 'What a module defines is used by its own name, with nothing before it.' };
  return { hint: `Write just \`${plain}\`.`, fixes: scope.report.rewrite(whole, plain) };
}

/** `\frac{a}{b}` outside TeX's brackets, or Python's `{x!r}`. */
function inProse({ report }: Scope, { text, span }: Name): Help | undefined {
  const lead = report.text.slice(Math.max(0, span.start - 40), span.start);
  if (/(?:\\[a-zA-Z]+|\S[_^])(?:\{\w*\})?\{$/.test(lead)) {
    return { hint: 'Braces in a paragraph are a splice, except in TeX between `\\(` and `\\)`.' };
  }
  const isConversion = /^[rsa]$/.test(text) && lead.endsWith('!') && /[}:]/.test(report.text[span.end] ?? '');
  if (!isConversion) return undefined;
  return {
    hint: `A splice has no \`!${text}\`.`,
    fixes: report.fix(`Remove \`!${text}\``, [{ start: span.start - 1, end: span.end }, '']),
  };
}

function outOfScope({ declarations, report, syntax }: Scope, { text, span }: Name): Help | undefined {
  const contains = (outer: Span) => outer.start <= span.start && span.end <= outer.end;
  const item = syntax.definitions.find((definition) => contains(definition.span))?.span ?? syntax.output?.span ?? span;
  const namesakes = declarations.filter(({ name, origin }) => name === text && origin.kind !== 'self');
  const declaration =
    namesakes.find((one) => one.span.start >= item.start && one.span.end <= item.end) ??
    namesakes.find(({ topLevel }) => topLevel);
  if (!declaration) return undefined;
  const { origin, visible } = declaration;
  const { line } = lineAndColumn(report.text, declaration.span.start);
  if (origin.kind === 'value' && contains(origin.value.span)) {
    return {
      hint: `A value cannot be defined from itself. For a function that calls itself, write \`def ${text}(x): …\`.`,
    };
  }
  if (origin.kind === 'element' && span.start > visible[0].end && span.start < declaration.span.start) {
    return { hint: `Qualifiers run from left to right, so put this after the \`for\` that names \`${text}\`.` };
  }
  if (declaration.span.start > span.start && (origin.kind === 'value' || origin.kind === 'function')) {
    const mutual = origin.kind === 'function' ? ' Only adjacent functions may call one that comes later.' : '';
    return { hint: `It is defined later, on line ${line}. Move that definition above this one.${mutual}` };
  }
  return { hint: `The \`${text}\` on line ${line} is in scope only inside its own block or brackets.` };
}

import type { languages } from 'monaco-editor/editor';

type Rule = languages.IMonarchLanguageRule;

/** An inline Markdown style. It ends with its line or its paragraph, so a stray mark cannot colour the rest. */
const styled = (token: string, close?: RegExp): Rule[] => [
  [/(?=""")|\n/, '', '@pop'],
  ...(close ? [[close, token, '@pop'] as Rule] : []),
  { include: '@embedded' },
  [/[\p{L}\p{N} ]+|./u, token],
];

const tex = (close: RegExp): Rule[] => [
  [/(?=""")/, '', '@pop'],
  [close, 'string.tex.command', '@pop'],
  [/\\(?:[a-zA-Z]+|[^"\n])/, 'string.tex.command'],
  [/[^\\"]+|./, 'string.tex'],
];

const quoted = (close: RegExp, withSplices: boolean): Rule[] => [
  [close, 'string', '@pop'],
  [/\n/, '', '@pop'],
  [/\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/, 'string.escape'],
  ...(withSplices ? [{ include: '@splices' }] : []),
  [/[^\\"'{}\n]+|./, 'string'],
];

/** Monaco treats a token as text, with no bracket matching or completion, when its name has the word `string`. */
export const highlighting: languages.IMonarchLanguage = {
  unicode: true,
  includeLF: true,
  defaultToken: '',
  tokenPostfix: '',
  keywords: ['def', 'if', 'elif', 'else', 'match', 'case', 'for', 'in', 'lambda', 'import', 'and', 'or', 'not'],
  name: /[\p{ID_Start}_][\p{ID_Continue}]*/u,
  tokenizer: {
    root: [{ include: '@code' }, [/[{}]/, 'delimiter']],
    code: [
      [/\s+/, ''],
      [/#.*/, 'comment'],
      [
        /(f""")(#{1,6})(?= )/,
        [
          { token: 'string.quote', next: '@paragraph' },
          { token: 'string.heading', next: '@heading' },
        ],
      ],
      [/f"""/, 'string.quote', '@paragraph'],
      [/f"/, 'string', '@formatDouble'],
      [/f'/, 'string', '@formatSingle'],
      [/"/, 'string', '@double'],
      [/'/, 'string', '@single'],
      [/[@](?:doc|input)(?!\p{ID_Continue})/u, 'annotation'],
      [/0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?/, 'number'],
      [/(def)(\s+)(@name)(?=\()/, ['keyword', '', 'function']],
      [/\.\./, 'operator'],
      [/(\.)(@name)/, ['delimiter', 'field']],
      [/[\p{Lu}\p{Lt}]\p{ID_Continue}*/u, 'constructor'],
      [/self(?!\p{ID_Continue})/u, 'annotation'],
      [/@name(?=\()/, { cases: { '@keywords': 'keyword', '@default': 'function' } }],
      [/@name/, { cases: { '@keywords': 'keyword', '@default': 'identifier' } }],
      [/\[\||\|\]/, 'delimiter'],
      [/(\|)(@name)(\|)/, ['operator', 'function', 'operator']],
      [/:\||[-+*/%<>=!]+/, 'operator'],
      [/[()[\],:.]/, 'delimiter'],
    ],

    double: quoted(/"/, false),
    single: quoted(/'/, false),
    formatDouble: quoted(/"/, true),
    formatSingle: quoted(/'/, true),

    splices: [
      [/\{\{|\}\}/, 'string.escape'],
      [/\{/, 'splice', '@splice'],
    ],
    splice: [
      [/\}/, 'splice', '@pop'],
      [/:(?:.?[<>^=])?[-+ ]?#?\d*[,_]?(?:\.\d+)?[a-zA-Z%]?(?=\})/, 'splice.format'],
      { include: '@nested' },
    ],
    braces: [[/\}/, 'delimiter', '@pop'], { include: '@nested' }],
    nested: [
      // A bare `"""` is never code, so it closes the paragraph around a splice that is still being typed.
      [/(?=""")/, '', '@pop'],
      [/\{/, 'delimiter', '@braces'],
      { include: '@code' },
    ],

    paragraph: [
      [/"""/, 'string.quote', '@pop'],
      [/^\s*#{1,6}(?= )/, 'string.heading', '@heading'],
      [/^\s*(?:[-*+>]|\d+[.)])(?= )/, 'string.mark'],
      [/\*\*(?=\S.*\*\*)/, 'string.strong', '@strong'],
      [/\*(?=[^\s*].*\*)/, 'string.emphasis', '@emphasis'],
      [/_[^\s_{}"][^_{}"\n]*_(?![\p{L}\p{N}])/u, 'string.emphasis'],
      [/`(?=.*`)/, 'string.code', '@codeSpan'],
      [/\[\^[^\]\s{}"]+\]:?/, 'string.link'],
      [/(!?\[[^\]{}"\n]*\])(\([^){}"\n]*\))/, ['string.link', 'string.mark']],
      { include: '@embedded' },
      [/[\p{L}\p{N}][\p{L}\p{N}_]*|./u, 'string.prose'],
    ],
    embedded: [
      [/\\\(/, 'string.tex.command', '@inlineTex'],
      [/\\\[/, 'string.tex.command', '@displayTex'],
      [/\\[\\*_`#]/, 'string.escape'],
      { include: '@splices' },
    ],
    heading: styled('string.heading'),
    strong: styled('string.strong', /\*\*/),
    emphasis: styled('string.emphasis', /\*/),
    codeSpan: styled('string.code', /`/),
    inlineTex: tex(/\\\)/),
    displayTex: tex(/\\\]/),
  },
};

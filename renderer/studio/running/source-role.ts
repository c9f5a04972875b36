const token =
  /#.*|"""[\s\S]*?(?:"""|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|[([{)\]}]|(?<=^|\n)[^\s#"'([{)\]}]+/g;
const declarations = ['def', 'import', '@input'];

/**
 * Whether the text is a module: it has definitions, and no final expression. This only chooses which file to run,
 * on every keystroke, so it looks at first words rather than parsing, and a half-typed `def` still counts as one.
 */
export function isModule(text: string): boolean {
  let depth = 0;
  let lastItem = '';
  const names = new Set([...text.matchAll(/^def\s+(\S?\w*)/gm)].map(([, name]) => name));
  for (const { 0: word, index } of text.matchAll(token)) {
    const closes = ')]}'.includes(word);
    if (depth === 0 && !closes && word[0] !== '#' && (index === 0 || text[index - 1] === '\n')) {
      lastItem = word;
    }
    if ('([{'.includes(word)) depth += 1;
    else if (closes) depth = Math.max(0, depth - 1);
  }
  const endsInDeclaration = declarations.some((word) => word.startsWith(lastItem)) && !names.has(lastItem);
  return names.size > 0 && endsInDeclaration;
}

/** Whether the text has a line such as `import parts.one` for the file `parts/one.fld`, wherever the two are. */
export const importsFile = (text: string, path: string): boolean =>
  [...text.matchAll(/^import\s+([^\s#]+)/gm)].some(([, name]) =>
    `/${path}`.endsWith(`/${name.replaceAll('.', '/')}.fld`),
  );

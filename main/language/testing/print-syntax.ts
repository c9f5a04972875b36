import { childrenOf } from '../syntax.ts';

const list = (head, parts) => `(${[head, ...parts].join(' ')})`;

function printPattern(pattern) {
  switch (pattern.kind) {
    case 'name':
      return pattern.name.text;
    case 'construct':
      return list(pattern.name.text, pattern.args.map(printPattern));
    case 'cons':
      return list(':|', [pattern.head, pattern.tail].map(printPattern));
    case 'tuple':
    case 'list':
      return list(pattern.kind, pattern.items.map(printPattern));
    case 'dictionary':
      return list(
        'dictionary',
        pattern.entries.flatMap((entry) => [entry.key.text, printPattern(entry.pattern)]),
      );
    default:
      return printExpression(pattern);
  }
}

function printDefinition({ kind, name, parameters, pattern, body, input }) {
  const head = kind === 'value' ? printPattern(pattern) : list(name.text, parameters.map(printPattern));
  return list(input ? 'input' : 'def', [head, printExpression(body)]);
}

function printExpression(node) {
  const children = childrenOf(node)?.map(printExpression);
  switch (node.kind) {
    case 'int':
    case 'string':
      return JSON.stringify(node.value);
    case 'float':
      return `${node.value}f`;
    case 'name':
    case 'constructor':
      return node.name.text;
    case 'section':
      return list(node.operator, []);
    case 'binary':
    case 'unary':
      return list(node.operator, children);
    case 'call':
      return list(children[0], children.slice(1));
    case 'chain':
      return list(node.operators.join(','), children);
    case 'field':
      return `${children[0]}.${node.key.text}`;
    case 'slice':
      return list(
        'slice',
        [node.target, node.from, node.to].map((part) => (part ? printExpression(part) : '_')),
      );
    case 'lambda':
      return list('lambda', [...node.parameters.map(printPattern), ...children]);
    case 'block':
      return list('block', [...node.definitions.map(printDefinition), children.at(-1)]);
    case 'match':
      return list('match', [
        children[0],
        ...node.cases.map(({ pattern }, at) => list(printPattern(pattern), [children[at + 1]])),
      ]);
    case 'comprehension':
      return list('comprehension', [
        children[0],
        ...node.qualifiers.map(({ kind, pattern }, at) =>
          list(kind, [...(pattern ? [printPattern(pattern)] : []), children[at + 1]]),
        ),
      ]);
    case 'paragraph':
    case 'format': {
      const splices = node.splices.map(({ format }, at) => (format ? `${children[at]}:${format}` : children[at]));
      return list(
        node.kind,
        node.texts.flatMap((text, at) => [JSON.stringify(text), ...splices.slice(at, at + 1)]),
      );
    }
    default:
      return list(node.kind, children);
  }
}

/** A module's tree, fully bracketed and on one line. */
export const printSyntax = ({ imports, definitions, output }) =>
  [
    ...imports.map(({ path }) => list('import', [path.text])),
    ...definitions.map(printDefinition),
    ...(output ? [printExpression(output)] : []),
  ].join(' ');

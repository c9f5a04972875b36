import type { BinaryOperator } from '../../language/core.ts';
import {
  as,
  boolean,
  cellsOf,
  construct,
  entriesOf,
  fail,
  intOf,
  isList,
  isNumber,
  isTrue,
  itemsOf,
  nameOf,
  number,
  numberOf,
  partsOf,
  string,
  textOf,
  type Value,
} from './plain-values.ts';

const floored = (a: number, b: number) => Math.floor(a / b);

const arithmetic = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '**': (a: number, b: number) => a ** b,
  '//': floored,
  '%': (a: number, b: number) => a - b * floored(a, b),
  quot: (a: number, b: number) => Math.trunc(a / b),
  rem: (a: number, b: number) => a % b,
};

/** Rule 3. */
export function calculate(operator: keyof typeof arithmetic, a: Value, b: Value): Value {
  const result = arithmetic[operator](numberOf(a), numberOf(b));
  const isFloat = a.kind === 'float' || b.kind === 'float' || operator === '/' || operator === '**';
  const zero = operator === '+' || operator === '-' ? undefined : [a, b].find((operand) => numberOf(operand) === 0);
  return number(result, isFloat, zero ? [zero] : [a, b]);
}

/** Structural equality, which adds to `seen` each value that it looks at. */
export function equal(a: Value, b: Value, seen: Value[]): boolean {
  seen.push(a, b);
  if (isNumber(a) && isNumber(b)) return numberOf(a) === numberOf(b);
  if (a.kind === 'string' || b.kind === 'string') return textOf(a) === textOf(b);
  if (a.kind !== b.kind || nameOf(a) !== nameOf(b)) return false;
  if (a.kind !== 'dictionary') return partsOf(a).every((part, index) => equal(part, partsOf(b)[index], seen));
  const others = [...a.entries.keys()].map((key) => as('dictionary', b).entries.get(key)?.value);
  if (entriesOf(b).length !== others.length || others.includes(undefined)) return false;
  return partsOf(a).every((part, index) => equal(part, others[index] ?? fail(), seen));
}

export function order(a: Value, b: Value, seen: Value[]): number {
  seen.push(a, b);
  if (isNumber(a)) return numberOf(a) - numberOf(b);
  if (a.kind === 'string') return a.text < textOf(b) ? -1 : Number(a.text > textOf(b));
  if (nameOf(a) === 'Nil' || nameOf(b) === 'Nil') return Number(nameOf(b) === 'Nil') - Number(nameOf(a) === 'Nil');
  return partsOf(a).reduce((found, part, index) => found || order(part, partsOf(b)[index], seen), 0);
}

function isIn(item: Value, container: Value, seen: Value[]): boolean {
  if (isList(container)) {
    if (itemsOf(container).some((each) => equal(item, each, seen))) return true;
    seen.push(cellsOf(container).at(-1) ?? fail());
    return false;
  }
  seen.push(item, container);
  if (container.kind === 'string') return container.text.includes(textOf(item));
  return container.kind === 'dictionary'
    ? container.entries.has(textOf(item))
    : partsOf(container).some((part) => equal(item, part, seen));
}

export function cellIndex(matrix: Value, position: Value): number {
  const { rows, columns } = as('matrix', matrix);
  const [i, j] = partsOf(position).map(intOf);
  return i >= 0 && j >= 0 && i < intOf(rows) && j < intOf(columns) ? i * intOf(columns) + j : fail();
}

const joined = (a: Value, b: Value): Value =>
  nameOf(a) === 'Nil' ? b : construct('Cons', [partsOf(a)[0], joined(partsOf(a)[1], b)], [a]);

export function binary(operator: BinaryOperator | 'not in', a: Value, b: Value): Value {
  const seen: Value[] = [];
  switch (operator) {
    case '==':
    case '!=':
      return boolean(equal(a, b, seen) === (operator === '=='), seen);
    case '<':
    case '>=':
      return boolean(order(a, b, seen) < 0 === (operator === '<'), seen);
    case '>':
    case '<=':
      return boolean(order(a, b, seen) > 0 === (operator === '>'), seen);
    case 'in':
    case 'not in':
      return boolean(isIn(a, b, seen) === (operator === 'in'), seen);
    case '++':
      return isList(a) ? joined(a, b) : string(textOf(a) + textOf(b), [a, b]);
    case '!':
      return as('matrix', a).cells[cellIndex(a, b)];
    default:
      return calculate(operator, a, b);
  }
}

/** Rule 6. */
export function logic(operator: 'and' | 'or', left: Value, right: () => Value): Value {
  if (isTrue(left) === (operator === 'or')) return boolean(isTrue(left), [left]);
  const other = right();
  return boolean(isTrue(other), [left, other]);
}

/** Rule 2: a lookup gives the existing value. Text has no parts, so a character is made from its operands. */
export function lookUp(target: Value, index: Value): Value {
  if (target.kind === 'dictionary') return target.entries.get(textOf(index))?.value ?? fail();
  if (target.kind === 'string') return string(target.text.at(intOf(index)) ?? fail(), [target, index]);
  return (isList(target) ? itemsOf(target) : partsOf(target)).at(intOf(index)) ?? fail();
}

/** `xs[a:]` is the existing rest of the list. With an end, each cell is new, under the bounds and the cell that it copies. */
export function slice(target: Value, from?: Value, to?: Value): Value {
  const bounds = [from, to].filter((bound) => bound !== undefined);
  if (target.kind === 'string')
    return string(target.text.slice(from && intOf(from), to && intOf(to)), [target, ...bounds]);
  const cells = cellsOf(target);
  const length = cells.length - 1;
  const position = (bound: Value) => (intOf(bound) < 0 ? Math.max(0, intOf(bound) + length) : intOf(bound));
  const under = bounds.some((bound) => intOf(bound) < 0) ? [...bounds, ...cells] : bounds;
  const start = from ? position(from) : 0;
  if (!to) return cells[Math.min(start, length)];
  const copy = (at: number): Value => {
    if (at >= position(to)) return construct('Nil', [], under);
    if (at >= length) return construct('Nil', [], [...under, cells[length]]);
    return construct('Cons', [partsOf(cells[at])[0], copy(at + 1)], [...under, cells[at]]);
  };
  return copy(start);
}

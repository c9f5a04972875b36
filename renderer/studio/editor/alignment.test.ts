import { expect, test } from 'vitest';
import { alignedIndent } from './alignment.ts';

function columnOfLast(...lines: string[]) {
  const [line, ...above] = lines.toReversed();
  return alignedIndent(line, above)?.length;
}

test('else and elif line up with the nearest open if', () => {
  expect(columnOfLast('def f(x):', '  if x:', '    1', '    else:')).toBe(2);
  expect(columnOfLast('if a:', '  1', 'elif b:', '  2', '', '  # why', '  elif c:')).toBe(0);
  expect(columnOfLast('def y: if x: 1', 'else:')).toBe(7);
});

test('an if that has its else is passed over', () => {
  expect(columnOfLast('if a:', '  if b:', '    1', '  else:', '    2', '    else:')).toBe(0);
  expect(columnOfLast('if a:', '  if b: 1 else: 2', '  else:')).toBe(0);
});

test('a line that the author moved out is not pulled back in', () => {
  expect(columnOfLast('if a:', '  if b:', '    1', 'else:')).toBe(0);
});

test('case lines up with the case before it, and the first stays where it is', () => {
  expect(columnOfLast('match x:', '  case None:', '    0', '    case Some(y):')).toBe(2);
  expect(columnOfLast('match x:', '  case A:', '    match y:', '      case B:')).toBeUndefined();
});

test('other lines are left alone', () => {
  expect(columnOfLast('if a:', '  elsewhere:')).toBeUndefined();
  expect(columnOfLast('if a: 1', 'def x: 2', '  else:')).toBeUndefined();
});

import { describe, expect, test } from 'vitest';
import { defaultLimits } from '../../../common/limits.ts';
import { printSyntax } from '../testing/print-syntax.ts';
import { parseModule } from './parse-module.ts';

function reads(cases) {
  test.each(cases)('%j', (source, tree) => {
    const { syntax, diagnostics } = parseModule('main.fld', source, defaultLimits);
    expect(diagnostics).toEqual([]);
    expect(printSyntax(syntax)).toBe(tree);
  });
}

describe('operators', () =>
  reads([
    ['a or b and not c == d', '(or a (and b (not (== c d))))'],
    ['a == b |f| c ++ d :| e + g * h', '(== a (f b (++ c (:| d (+ e (* g h))))))'],
    ['a - b - c', '(- (- a b) c)'],
    ['a |f| b |Pair| c', '(Pair (f a b) c)'],
    ['a ++ b ++ c', '(++ a (++ b c))'],
    ['a ** b ** c', '(** a (** b c))'],
    ['-a ** b * c', '(* (- (** a b)) c)'],
    ['a ** -b * c', '(* (** a (- b)) c)'],
    ['(-2) ** 2 + -(2) ** 2', '(+ (** -2 2) (- (** 2 2)))'],
    ['m ! (i, j) ** 2', '(** (! m (tuple i j)) 2)'],
    ['f(x).k[0] ! p', '(! (index (f x).k 0) p)'],
    ['a -1', '(- a 1)'],
    ['a < b <= c and d /= e', '(and (<,<= a b c) (!= d e))'],
    ['(a < b) == c', '(== (< a b) c)'],
    ['not a not in b', '(not (not in a b))'],
    ['a if b else c if d else e', '(if b a (if d c e))'],
    ['[(+), (-), (:|), ( /= ), (and)]', '(list (+) (-) (:|) (!=) (and))'],
    ['1 + lambda x: x + 2', '(+ 1 (lambda x (+ x 2)))'],
    ['1 + @doc(p) a + b', '(+ 1 (doc p (+ a b)))'],
  ]));

describe('literals and brackets', () =>
  reads([
    ['[1_000, 0x1F, 0b11, 2.5, .5, 1e3, -4, -0]', '(list 1000 31 3 2.5f 0.5f 1000f -4 0)'],
    [String.raw`['a"', "\t\u20ac\x41\\\d", "#"]`, String.raw`(list "a\"" "\t€A\\\\d" "#")`],
    ['[1..3]', '(range 1 3)'],
    [
      '[xs[1:], xs[:-1], xs[:], xs[a if b else c:d]]',
      '(list (slice xs 1 _) (slice xs _ -1) (slice xs _ _) (slice xs (if b a c) d))',
    ],
    ['{ a: 1, "b c": 2, [k]: 3, Year: 4, }', '(dictionary "a" 1 "b c" 2 k 3 "Year" 4)'],
    ['{ in: 1, lambda: d.case }', '(dictionary "in" 1 "lambda" d.case)'],
    ['f(a, b,)()', '((f a b))'],
    [
      '[x if c else y for x, y in zs if p if q def (a, b): x for _ in ws]',
      '(comprehension (if c x y) (generator (tuple x y) zs) (guard p) (guard q) (definition (tuple a b) x) (generator _ ws))',
    ],
    ['[1 if c]', '(comprehension 1 (guard c))'],
    ['[y if c def y: 1]', '(comprehension y (guard c) (definition y 1))'],
    ['[lambda y: x for x in xs]', '(comprehension (lambda y x) (generator x xs))'],
    ['[if a: b else: c for x in xs if d]', '(comprehension (if a b c) (generator x xs) (guard d))'],
    ['[| if i == j: 1 else: 0 for (i, j) in s |]', '(matrix (if (== i j) 1 0) s)'],
    [
      'def f(-1, "a", [x, _], y :| ys, { k: Some(z) }, (p, q, r)): 0',
      '(def (f -1 "a" (list x _) (:| y ys) (dictionary k (Some z)) (tuple p q r)) 0)',
    ],
    ["def f'(x'): f'(x')\nf'(größe, 値, 𝑥)", "(def (f' x') (f' x')) (f' größe 値 𝑥)"],
  ]));

describe('templates', () =>
  reads([
    ['f"a\\n{x:,.2f}{{{y}}}"', '(format "a\\n" x:,.2f "{" y "}")'],
    ['f\'({d["k"]}) {x:>8}\'', '(format "(" (index d "k") ") " x:>8 "")'],
    [
      'f"{xs[1:]} {a if b else c:.1f} {if a: 1 else: 2} {lambda x: 1}"',
      '(format "" (slice xs 1 _) " " (if b a c):.1f " " (if a 1 2) " " (lambda x 1) "")',
    ],
    ['f"""{ { a: f"""in {1}""" } }"""', '(paragraph "" (dictionary "a" (paragraph "in " 1 "")) "")'],
    ['f"""say "hi""""', '(paragraph "say \\"hi\\"")'],
    ['f"""d, e, f"""\n', '(paragraph "d, e, f")'],
    [String.raw`f"""\(\frac{a}{b}\) \* {x}"""`, String.raw`(paragraph "\\(\\frac{a}{b}\\) \\* " x "")`],
    ['f"""\n    # Title\n\n    {x}\n      - item\n    """', '(paragraph "\\n# Title\\n\\n" x "\\n  - item\\n")'],
    ['def a:\n  f"""x {f(1,\n2)\n} y\nz"""\na', '(def a (paragraph "x " (f 1 2) " y\\nz")) a'],
    ['f"""{\n  def y: 1\n  if y: 2\n  else: 3\n}"""', '(paragraph "" (block (def y 1) (if y 2 3)) "")'],
  ]));

describe('layout', () =>
  reads([
    ['', ''],
    ['import a.b\n\n# note\n@input\ndef x: 1\nx', '(import a.b) (input x 1) x'],
    ['def a: f\n(1, 2)', '(def a f) (tuple 1 2)'],
    ['def a: f\n  (1, 2)\n[a]', '(def a (f 1 2)) (list a)'],
    ['def a: 1\n  + 2\n-a', '(def a (+ 1 2)) (- a)'],
    ['def a:\n  1 +\n  2\n  + 3\na', '(def a (+ (+ 1 2) 3)) a'],
    ['def a: b\n  if c\n  else d\na', '(def a (if c b d)) a'],
    ['def f(x): def y: x\n          y\nf', '(def (f x) (block (def y x) y)) f'],
    ['def f: lambda x:\n  def y: x\n  y\nf', '(def f (lambda x (block (def y x) y))) f'],
    ['def f(x):\n\tdef y: x\n\ty', '(def (f x) (block (def y x) y))'],
    ['if a:\n  if b: 1\n  else: 2\nelif c: 3\nelse:\n  4', '(if a (if b 1 2) (if c 3 4))'],
    ['if a: 1 if b else 2 elif c: 3 else: 4', '(if a (if b 1 2) (if c 3 4))'],
    ['def x: if a: 1\n       else: 2\nx', '(def x (if a 1 2)) x'],
    ['def x:\n  if a and\n     b:\n    1\n  else: 2\nx', '(def x (if (and a b) 1 2)) x'],
    ['def x:\n  def y: 1\n  if y: 1\n  else: 2', '(def x (block (def y 1) (if y 1 2)))'],
    [
      'match a:\n  case 1:\n    match b:\n      case 2: 3\n  case x, y: 4',
      '(match a (1 (match b (2 3))) ((tuple x y) 4))',
    ],
    ['def f(a): match a:\n  case 1: 2\nf', '(def (f a) (match a (1 2))) f'],
    ['f(match a:\n    case 1: 2\n    case _: 3, b)', '(f (match a (1 2) (_ 3)) b)'],
    ['def a: [\n1,\n  2\n]\na', '(def a (list 1 2)) a'],
    ['map(lambda x: x\n  + 1, xs)', '(map (lambda x (+ x 1)) xs)'],
    ['map(lambda x, y:\n  def z: x\n  z,\n  xs)', '(map (lambda x y (block (def z x) z)) xs)'],
    [
      '{ z:\n    def h: 1\n    h,\n  y: if a: 1\n     else: 2\n}',
      '(dictionary "z" (block (def h 1) h) "y" (if a 1 2))',
    ],
    ['[x\n for x in xs\n def y: x\n if y]', '(comprehension x (generator x xs) (definition y x) (guard y))'],
    ['[def y: x\n y\n for x in xs\n if x]', '(comprehension (block (def y x) y) (generator x xs) (guard x))'],
    [
      'def a:\n  @doc(p)\n  [1]\ndef b: @doc(p)\n       (2)\n@doc(p)\n@doc(q)\na',
      '(def a (doc p (list 1))) (def b (doc p 2)) (doc p (doc q a))',
    ],
    ['def f(x):\n  @doc(p)\n  if x: 1\n  else: 2\nf', '(def (f x) (doc p (if x 1 2))) f'],
    ['{ z: @doc(p)\n     (a + 1) }', '(dictionary "z" (doc p (+ a 1)))'],
  ]));

describe("Python's words are free as names", () =>
  reads([
    ['def f(from, class):\n  from - class', '(def (f from class) (- from class))'],
    ['def return(x): x\nreturn (1)', '(def (return x) x) (return 1)'],
    ['def is: 1\ndef with: is\nwith', '(def is 1) (def with is) with'],
  ]));

test('spans count UTF-16 units, and leave out the parentheses around a part', () => {
  const source = '["😀", (a + b) * c]';
  const { items } = parseModule('main.fld', source, defaultLimits).syntax.output;
  const text = ({ span }) => source.slice(span.start, span.end);
  expect([items[0], items[1], items[1].left].map(text)).toEqual(['"😀"', '(a + b) * c', 'a + b']);
});

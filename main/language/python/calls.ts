import { spread } from './names.ts';

/**
 * The Fluid for calls that Python spells otherwise, by name and number of arguments. `$1` is the first argument and
 * `$0` the value before a method's dot. A digit in parentheses marks an operand, which may need parentheses itself.
 */
const functions = spread({
  'range/1': 'range(0, $1)',
  'range/3': '[$(1) + k * $(3) for k in range(0, ceiling(($(2) - $(1)) / $(3)))]',
  'max/1': 'maximum($1)',
  'min/1': 'minimum($1)',
  'max/3': 'maximum([$1, $2, $3])',
  'min/3': 'minimum([$1, $2, $3])',
  'maximum/2': 'max($1, $2)',
  'minimum/2': 'min($1, $2)',
  'abs/2': 'abs($(1) - $(2))',
  'round/2': 'round_to($2, $1)',
  'log/2': 'log_base($2, $1)',
  'sum/2': 'sum($1) + $(2)',
  'enumerate/2': '[(i + $(2), x) for i, x in enumerate($1)]',
  'zip/3': '[(a, b, c) for (a, b), c in zip(zip($1, $2), $3)]',
  'append/2': '$(1) ++ [$2]',
  'concat/2': '$(1) ++ $(2)',
  'join/2': 'join(intersperse($2, $1))',
  'dict/0': '{}',
});

const methods = spread({
  'append/1 push/1': '$(0) ++ [$1]',
  'extend/1': '$(0) ++ $(1)',
  'insert/2': 'take($1, $0) ++ [$2] ++ drop($1, $0)',
  'remove/1': '[x for x in $0 if x != $(1)]',
  'pop/0': 'last($0)',
  'sort/0': 'sorted($0)',
  'reverse/0': 'reverse($0)',
  'copy/0 tolist/0': '$0',
  'count/1': 'count_if(lambda x: x == $(1), $0)',
  'index/1': 'head([i for i, x in enumerate($0) if x == $(1)])',
  'map/1 apply/1': 'map($1, $0)',
  'filter/1': 'filter($1, $0)',
  'keys/0': 'keys($0)',
  'values/0': 'values($0)',
  'items/0': 'items($0)',
  'get/1': 'get($1, $0)',
  'get/2': 'from_option(get($1, $0), $2)',
  'update/1': 'dict(items($0) ++ items($1))',
  'lower/0': 'lower($0)',
  'upper/0': 'upper($0)',
  'strip/0 trim/0': 'strip($0)',
  'split/0': 'split(" ", $0)',
  'split/1': 'split($1, $0)',
  'join/1': 'join(intersperse($1, $0))',
  'replace/2': 'join(intersperse(split($1, $0), $2))',
  'find/1': 'find_str($1, $0)',
  'startswith/1': '(find_str($1, $0) == 0)',
  'endswith/1': '($(0)[-len($1):] == $(1))',
  'contains/1 includes/1': '($(1) in $(0))',
  'sum/0': 'sum($0)',
  'mean/0': 'mean($0)',
  'median/0': 'median($0)',
  'std/0': 'stdev($0)',
  'max/0': 'maximum($0)',
  'min/0': 'minimum($0)',
  'unique/0': 'nub($0)',
  'round/1': 'round_to($1, $0)',
  'head/0': 'take(5, $0)',
  'head/1': 'take($1, $0)',
  'tail/1': 'last_n($1, $0)',
  'groupby/1': 'group_on(lambda row: row[$1], $0)',
  'sort_values/1': 'sort_by(lambda row: row[$1], $0)',
  'length/0 size/0 len/0 count/0': 'len($0)',
});

/** In Python these change the value in place, so their Fluid is not a replacement for the call as it stands. */
export const mutators: ReadonlySet<string> = new Set(
  'append push extend insert remove pop sort reverse update'.split(' '),
);

export const functionSpelling = (name: string, count: number): string | undefined => functions.get(`${name}/${count}`);

/** With no count, the spelling of the method's shortest form. */
export function methodSpelling(name: string, count?: number): string | undefined {
  const counts = count === undefined ? [0, 1, 2] : [count];
  return counts.map((one) => methods.get(`${name}/${one}`)).find((spelling) => spelling !== undefined);
}

export interface Part {
  text: string;
  /** Whether it can be an operand without parentheses. */
  isSimple: boolean;
}

export function fill(spelling: string, parts: (Part | undefined)[]): string {
  return spelling.replace(/\$(?:(\d)|\((\d)\))/g, (_, plain?: string, operand?: string) => {
    const { text, isSimple } = parts[Number(plain ?? operand)] ?? { text: '…', isSimple: true };
    return operand && !isSimple ? `(${text})` : text;
  });
}

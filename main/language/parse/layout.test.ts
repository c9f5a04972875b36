import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultLimits } from '../../../common/limits.ts';
import { printSyntax } from '../testing/print-syntax.ts';
import { parseModule } from './parse-module.ts';

/** Writes a random program in a random legal layout. Each method writes text, and returns the tree that it means. */
class Writer {
  text = '';

  constructor(choices) {
    this.pick = (count) => choices.next().value % count;
  }

  get column() {
    return this.text.length - this.text.lastIndexOf('\n') - 1;
  }

  write(text) {
    this.text += text;
  }

  newLine(column) {
    this.write(`${['', '', '\n', '  # note'][this.pick(4)]}\n${' '.repeat(column)}`);
  }

  /** Inside brackets, a line may start in any column. */
  gap() {
    if (this.pick(3) === 0) this.newLine(this.pick(8));
  }

  block(depth) {
    const { column } = this;
    const definitions = [];
    for (let count = depth > 0 ? this.pick(3) : 0; count > 0; count--) {
      this.write('def f(x):');
      definitions.push(`(def (f x) ${this.body(column, depth - 1)})`);
      this.newLine(column);
    }
    const result = this.expression(depth);
    return definitions.length > 0 ? `(block ${definitions.join(' ')} ${result})` : result;
  }

  /** The block after a colon, whose keyword stands at `column`. */
  body(column, depth) {
    if (this.pick(2)) this.write(' ');
    else this.newLine(column + 1 + this.pick(4));
    return this.block(depth);
  }

  expression(depth) {
    const { column } = this;
    const branch = (keyword) => {
      this.newLine(column);
      this.write(keyword);
      return this.body(column, depth - 1);
    };
    switch (depth > 0 ? this.pick(8) : -1) {
      case 0:
        this.write('if c:');
        return `(if c ${this.body(column, depth - 1)} (if d ${branch('elif d:')} ${branch('else:')}))`;
      case 1: {
        this.write('match m:');
        const cases = [1, 2].map((pattern) => {
          this.newLine(column + 2);
          this.write(`case ${pattern}:`);
          return `(${pattern} ${this.body(column + 2, depth - 1)})`;
        });
        return `(match m ${cases.join(' ')})`;
      }
      case 2:
        this.write('lambda x, y:');
        return `(lambda x y ${this.body(column, depth - 1)})`;
      case 3:
        this.write('@doc(p)');
        if (this.pick(2)) this.write(' ');
        else this.newLine(column);
        return `(doc p ${this.expression(depth - 1)})`;
      case 4: {
        const left = this.atom(depth);
        this.newLine(column + 1);
        this.write('- ');
        return `(- ${left} ${this.atom(depth)})`;
      }
      case 5:
        this.write('a if c else ');
        return `(if c a ${this.atom(depth)})`;
      default:
        return this.atom(depth);
    }
  }

  atom(depth) {
    const inside = (before) => {
      this.write(before);
      this.gap();
      return this.block(depth - 1);
    };
    const close = (text, tree) => {
      this.gap();
      this.write(text);
      return tree;
    };
    switch (depth > 0 ? this.pick(7) : -1) {
      case 0:
        return close(')', `(g ${inside('g(')} ${inside(', ')})`);
      case 1:
        return close(')', `(tuple ${inside('(')} ${inside(',')})`);
      case 2:
        return close('}', `(dictionary "k" ${inside('{ k: ')} "l" ${inside(', l: ')})`);
      case 3:
        return close(' for x in xs if c]', `(comprehension ${inside('[')} (generator x xs) (guard c))`);
      case 4:
        return close('}"""', `(paragraph "" ${inside('f"""{ ')} "")`);
      default:
        this.write('v');
        return 'v';
    }
  }
}

test('a program means the same in every legal layout', () => {
  const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (choices) => {
    const writer = new Writer(choices);
    writer.write('def main:');
    const tree = writer.body(0, 3);
    const { syntax, diagnostics } = parseModule('main.fld', `${writer.text}\n(main)`, defaultLimits);
    expect(diagnostics, writer.text).toEqual([]);
    expect(printSyntax(syntax), writer.text).toBe(`(def main ${tree}) main`);
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
});

/** The JavaScript that a function compiles to, with enough structure to be resumed in the middle. */
export type Statement =
  | string
  /** A call that may find the JavaScript stack full. */
  | { kind: 'call'; result: string; expression: string; site: number }
  | { kind: 'if'; test: string; consequent: Statement[]; alternative: Statement[] }
  | { kind: 'block' | 'loop'; label: string; body: Statement[] };

/**
 * Calls are numbered in order. `pc` is 0 while a function runs, and is the number of the call to go back to while it
 * is being resumed, so every statement before that call is guarded by `pc`.
 */
class Writer {
  calls = 0;

  sequence(statements: Statement[]): string {
    let text = '';
    let unguarded = '';
    for (const statement of statements) {
      const before = this.calls;
      const code = this.statement(statement);
      if (this.calls === before) unguarded += `${code}\n`;
      else {
        text += `${unguarded && `if (pc === 0) {\n${unguarded}}\n`}if (pc <= ${this.calls}) {\n${code}\n}\n`;
        unguarded = '';
      }
    }
    return text + unguarded;
  }

  private statement(statement: Statement): string {
    if (typeof statement === 'string') return `${statement};`;
    switch (statement.kind) {
      case 'call': {
        const { result, expression, site } = statement;
        const call = `m.enter(${site}); ${result} = ${expression}; if (${result} < 0) { pc = ${++this.calls}; break suspend; }`;
        return `if (pc === 0) { ${call} } else { pc = 0; ${result} = m.result; } m.leave();`;
      }
      case 'if': {
        const before = this.calls;
        const consequent = this.sequence(statement.consequent);
        const middle = this.calls;
        const alternative = this.sequence(statement.alternative);
        const test = this.calls === before ? statement.test : `pc === 0 ? ${statement.test} : pc <= ${middle}`;
        return `if (${test}) {\n${consequent}} else {\n${alternative}}`;
      }
      case 'block':
        return `${statement.label}: {\n${this.sequence(statement.body)}}`;
      case 'loop':
        return `${statement.label}: for (;;) {\n${this.sequence(statement.body)}}`;
    }
  }
}

/**
 * Writes a function over the integer registers `r0` (its own closure), its arguments and its temporaries. It returns a
 * vertex, or saves its registers in the machine and returns -1. Called with `r0` negative, it takes them back.
 */
export function writeFunction(id: number, arity: number, registerCount: number, body: Statement[]): string {
  const writer = new Writer();
  const code = writer.sequence(body);
  const registers = Array.from({ length: registerCount }, (_, index) => `r${index}`);
  const locals = ['pc', ...registers.slice(arity + 1)].map((name) => `${name} = 0`);
  const opening = `function f${id}(${registers.slice(0, arity + 1).join(', ')}) {\nlet ${locals.join(', ')};\n`;
  if (writer.calls === 0) return `${opening}${code}}`;
  const saved = ['pc', ...registers];
  const restore = saved.map((name, index) => `${name} = frames[at + ${index}];`).join(' ');
  return `${opening}if (r0 < 0) { const frames = m.frames.items, at = m.frames.length; ${restore} }
suspend: if (!m.isFull()) {\n${code}}
return m.suspend(${id}, [${saved.join(', ')}]);\n}`;
}

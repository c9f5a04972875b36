import { printParseErrorCode, visit } from 'jsonc-parser';
import { DataFault, type DataValue } from '../../../common/data.ts';
import { raiseLimitHint } from '../../../common/limits.ts';
import { lineAndColumn, quoted } from '../wording.ts';
import { explainSyntaxError } from './syntax-errors.ts';

/** Parses JSON token by token, so that a fault has a place and integer keys keep their order. */
export function parseLocated(name: string, text: string, nesting: number): DataValue {
  const fault = (offset: number, problem: string, hint?: string) =>
    new DataFault(`${name}, ${lineAndColumn(text, offset)}: ${problem}`, hint);
  const top: DataValue[] = [];
  const open: { container: DataValue[] | Map<string, DataValue>; key: string }[] = [{ container: top, key: '' }];

  function add(value: DataValue): void {
    const { container, key } = open[open.length - 1];
    if (Array.isArray(container)) container.push(value);
    else container.set(key, value);
  }
  function begin(container: DataValue[] | Map<string, DataValue>, offset: number): void {
    if (open.length > nesting) {
      throw fault(
        offset,
        `this is nested deeper than the nesting limit of ${nesting} levels`,
        raiseLimitHint('nesting'),
      );
    }
    add(container);
    open.push({ container, key: '' });
  }
  function checkNumber(value: number, written: string, offset: number): void {
    if (!Number.isFinite(value)) throw fault(offset, `${quoted(written)} is too large to be a number`);
    if (!/^-?\d+$/.test(written)) return;
    throw fault(
      offset,
      `the integer ${quoted(written)} is beyond 2^53 - 1 and would lose digits`,
      'If it is an identifier, put it in quotes. If rounding does no harm, end it with ".0".',
    );
  }

  try {
    visit(
      text,
      {
        onObjectBegin: (offset) => begin(new Map(), offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty(key, offset) {
          const object = open[open.length - 1];
          if (object.container instanceof Map && object.container.has(key)) {
            throw fault(offset, `the key ${quoted(key)} appears twice in one object`, 'Rename or remove one of them.');
          }
          object.key = key;
        },
        onLiteralValue(value, offset, length) {
          if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
            checkNumber(value, text.slice(offset, offset + length), offset);
          }
          add(value);
        },
        onError(code, offset, length) {
          throw fault(offset, ...explainSyntaxError(printParseErrorCode(code), name, text, offset, length));
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof RangeError) throw new DataFault(`${name} is nested too deeply to read`);
    throw error;
  }
  return top[0];
}

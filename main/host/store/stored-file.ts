import { readFile, rename } from 'node:fs/promises';
import { type ParseError, parse } from 'jsonc-parser';
import * as v from 'valibot';
import { decodeSource, lineAndColumn } from '../../../common/source-text.ts';
import { explained, ifMissing, messageOf } from '../files/failures.ts';
import { labelOf } from '../files/folder.ts';
import { replaceFile } from '../files/write.ts';
import { Turns } from '../turns.ts';

export const storedVersion = 1;

export type Stored<Value> =
  { status: 'read'; value: Value } | { status: 'newer' } | { status: 'damaged'; cause: string };

const versioned = v.looseObject({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

/** Reads JSON that carries a format version. People edit these files, so comments and trailing commas pass. */
export function parseStored<Value>(text: string, schema: v.GenericSchema<unknown, Value>): Stored<Value> {
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) {
    return { status: 'damaged', cause: `line ${lineAndColumn(text, errors[0].offset).line} is not valid JSON` };
  }
  if (!v.is(versioned, json)) return { status: 'damaged', cause: 'it has no "version" number' };
  if (json.version > storedVersion) return { status: 'newer' };
  const result = v.safeParse(schema, json);
  if (result.success) return { status: 'read', value: result.output };
  return { status: 'damaged', cause: `"${v.getDotPath(result.issues[0])}" cannot be ${result.issues[0].received}` };
}

/**
 * One of the studio's own JSON files. It is read at each use, since another studio may share it. A damaged one is set
 * aside before it is replaced. A newer one is never written: changes then last until the studio closes.
 */
export class StoredFile<Value extends object> {
  private readonly turns = new Turns();
  private unwritten?: Value;

  constructor(
    private readonly path: string,
    private readonly schema: v.GenericSchema<unknown, Value>,
    private readonly empty: Value,
  ) {}

  read(): Promise<{ value: Value; problem?: string }> {
    return this.turns.take(async () => {
      const stored = await this.load();
      return { value: this.valueOf(stored), problem: this.problemWith(stored) };
    });
  }

  update(change: (value: Value) => Value): Promise<Value> {
    return this.turns.take(async () => {
      const stored = await this.load();
      const value = change(this.valueOf(stored));
      this.unwritten = value;
      if (stored.status === 'newer') return value;
      await explained(this.path, 'saved', async () => {
        if (stored.status === 'damaged') await rename(this.path, `${this.path}.damaged-${Date.now()}`);
        await replaceFile(this.path, `${JSON.stringify({ version: storedVersion, ...value }, null, 2)}\n`);
      });
      this.unwritten = undefined;
      return value;
    });
  }

  private async load(): Promise<Stored<Value>> {
    try {
      const bytes = await readFile(this.path).catch(ifMissing);
      return bytes ? parseStored(decodeSource(bytes).text, this.schema) : { status: 'read', value: this.empty };
    } catch (error) {
      return { status: 'damaged', cause: `it cannot be read (${messageOf(error)})` };
    }
  }

  private valueOf(stored: Stored<Value>): Value {
    return this.unwritten ?? (stored.status === 'read' ? stored.value : this.empty);
  }

  private problemWith(stored: Stored<Value>): string | undefined {
    const name = labelOf(this.path);
    if (stored.status === 'read') return undefined;
    return stored.status === 'newer'
      ? `${name} is from a newer Headwater. It is left as it is, and changes last until the studio closes.`
      : `${name} is not used, because ${stored.cause}. If you change a setting, the file is kept under another name.`;
  }
}

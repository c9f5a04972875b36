import { DataFault, type DataFormat } from '../../common/data.ts';

const saveAgain = 'Open it in a spreadsheet and save it as .xlsx or CSV.';

const otherKinds: [signature: RegExp, kind: string, hint: string][] = [
  [
    /^\xd0\xcf\p{Cc}\xe0/u,
    'an old Excel workbook (.xls) or one protected by a password',
    'Open it in a spreadsheet and save it as .xlsx, without a password.',
  ],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file', saveAgain],
  [
    /^(\p{Cc}\x8b|\xfd7zXZ|7z\xbc\xaf|Rar!\W|BZh\d1AY)/u,
    'a compressed archive',
    'Unpack it, and load the file inside.',
  ],
  [/^%PDF-/, 'a PDF', 'Look for the same data as CSV, JSON or .xlsx.'],
  [/^(PAR1[^ -~]|SQLite format 3)/, 'a database file', 'Export the table as CSV.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image', 'Look for the same data as CSV, JSON or .xlsx.'],
  [
    /^(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)/i,
    'a web page or XML',
    `If a download went wrong, fetch it again. Otherwise: ${saveAgain.replace('Open', 'open')}`,
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Run `git lfs pull` to fetch the data.'],
];

const formatNames = { csv: 'CSV', json: 'JSON', xlsx: 'an .xlsx workbook' };

/** Refuses a file whose first bytes show that it is not in the format asked for, whatever its name says. */
export function checkFileKind(format: DataFormat, name: string, bytes: Uint8Array): void {
  if (bytes.length === 0) throw new DataFault(`${name} is empty`);
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const refuse = (kind: string, hint: string) => new DataFault(`${name} is ${kind}, not ${formatNames[format]}`, hint);
  const instead = (other: DataFormat) => `load_${other}(${JSON.stringify(name)})`;

  for (const [signature, kind, hint] of otherKinds) if (signature.test(start)) throw refuse(kind, hint);
  const zipped = start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06');
  if (zipped && format !== 'xlsx') {
    throw refuse('a workbook or a zip archive', `Read a workbook with ${instead('xlsx')}. Unpack an archive first.`);
  }
  const isJson = /^(\xef\xbb\xbf)?\s*(\[\s*[[{]|\{\s*"[^"]*"\s*:)/.test(start);
  if (isJson && format !== 'json') throw refuse('JSON', `Read it with ${instead('json')}.`);
  if (!zipped && format === 'xlsx') throw refuse('some other kind of file', `If it is CSV, use ${instead('csv')}.`);
}

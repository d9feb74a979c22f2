import { strToU8, zipSync } from 'fflate';
import { columnName } from './cell-name';
import { cellText, type Cell, type Sheet } from './sheet';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_ROWS = 1_048_576;
const EXACT_DIGITS = 15;
const STYLE = { number: 0, text: 1, header: 2 };
const STYLES =
  `<styleSheet xmlns="${MAIN}"><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2">' +
  '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** The same sheets always give the same bytes. */
export function writeXlsx(sheets: readonly Sheet[]): Uint8Array<ArrayBuffer> {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const tabs = sheetNames(sheets).map(
    (name, index) => `<sheet name="${xml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const parts = {
    '[Content_Types].xml': contentTypes(paths),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/${paths[index]}`, worksheet(sheet)])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(declaration + text)]);
  const zip = zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
  return zip as Uint8Array<ArrayBuffer>;
}

function contentTypes(sheetPaths: readonly string[]): string {
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return (
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    override('workbook.xml', 'sheet.main') +
    override('styles.xml', 'styles') +
    `${sheetPaths.map((path) => override(path, 'worksheet')).join('')}</Types>`
  );
}

function relationships(targets: readonly string[][]): string {
  const links = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** Excel refuses a workbook whose sheet names are long, repeated or hold certain signs. */
function sheetNames(sheets: readonly Sheet[]): string[] {
  const taken = new Set(['history']);
  return sheets.map((sheet) => {
    const allowed = sheet.name.replace(/[\\/?*[\]:'\p{Cc}\u{10000}-\u{10ffff}]/gu, ' ');
    const base = allowed.trim().slice(0, 26).trim() || 'Sheet';
    let name = base;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base} ${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

function worksheet({ rows }: Sheet): string {
  if (rows.length > MAX_ROWS) throw new RangeError(`A sheet holds at most ${MAX_ROWS} rows.`);
  const sample = rows.slice(0, 200);
  const columns = (rows[0] ?? []).map((_, column) => {
    const width = Math.min(
      60,
      Math.max(10, ...sample.map((row) => cellText(row[column]).length)) + 2,
    );
    // Ids typed into a template keep their leading zeros only in a column formatted as text.
    const style = sample.some((row) => isNumber(row[column])) ? STYLE.number : STYLE.text;
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" style="${style}" customWidth="1"/>`;
  });
  const data = rows.map(
    (row, index) =>
      `<row r="${index + 1}">${row.map((cell, column) => cellXml(cell, column, index)).join('')}</row>`,
  );
  return (
    `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    (columns.length ? `<cols>${columns.join('')}</cols>` : '') +
    `<sheetData>${data.join('')}</sheetData></worksheet>`
  );
}

/** An amount with more digits than a spreadsheet keeps is written as text. */
function isNumber(cell: Cell): boolean {
  if (typeof cell === 'number') return Number.isFinite(cell);
  if (typeof cell !== 'object' || !cell) return false;
  return /^-?\d+(\.\d+)?$/.test(cell.amount) && cell.amount.length <= EXACT_DIGITS;
}

function cellXml(cell: Cell, column: number, row: number): string {
  const text = cellText(cell);
  if (!text) return '';
  const name = `${columnName(column)}${row + 1}`;
  if (isNumber(cell)) return `<c r="${name}"><v>${text}</v></c>`;
  const style = row === 0 ? STYLE.header : STYLE.text;
  return `<c r="${name}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${xml(text)}</t></is></c>`;
}

/** XML cannot hold control characters, so spreadsheets write them as `_x0007_`. */
function xml(text: string): string {
  const code = (character: string): number => character.charCodeAt(0);
  return text
    .replace(
      /_(?=x[\da-fA-F]{4})|[^\t\n -\ufffd]/g,
      (character) => `_x${code(character).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (character) => `&#${code(character)};`);
}

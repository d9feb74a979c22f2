interface Column {
  readonly title: string;
  readonly numeric?: boolean;
}

const WIDEST_CELL = 60;

/** Text from a file on one line, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim();
}

/** Puts commas between the thousands of a decimal. */
export function withCommas(amount: string | number): string {
  return String(amount).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Lays rows out under their titles, in columns two spaces apart. Empty columns are left out. */
export function formatTable(
  columns: readonly Column[],
  rows: readonly (readonly string[])[],
): string {
  const laidOut = columns.flatMap(({ title, numeric }, at) => {
    const cells = rows.map((row) => [...printable(row[at])]);
    if (cells.every((cell) => cell.length === 0)) return [];
    const lines = [[...title], ...cells].map((cell) =>
      numeric || cell.length <= WIDEST_CELL ? cell : [...cell.slice(0, WIDEST_CELL - 1), '…'],
    );
    const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
    return [
      lines.map((line) => {
        const padding = ' '.repeat(width - line.length);
        return numeric ? padding + line.join('') : line.join('') + padding;
      }),
    ];
  });
  return Array.from({ length: rows.length + 1 }, (_, line) =>
    laidOut
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  ).join('\n');
}

/** `A` for column 0, `AA` for column 26. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** The column of a name such as `B7`, counted from 0. */
export function columnOf(cellName: string): number {
  let column = 0;
  for (let at = 0; cellName.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (cellName.charCodeAt(at) & 31);
  }
  return column - 1;
}

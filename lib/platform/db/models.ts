/** The stored records' types and enums, for code that may not touch the database. */
export type * from './generated/browser';
export * from './generated/enums';

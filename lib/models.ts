/** The stored records' types and enums, for code that may not touch the database. */
export type * from './db/generated/browser';
export * from './db/generated/enums';

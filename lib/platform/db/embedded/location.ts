// The pages and the server are bundled apart but run in one process.
const shared = globalThis as { evenshareEmbeddedIn?: string };

/** The data directory, if the database is the embedded one. */
export const embeddedIn = (): string | undefined => shared.evenshareEmbeddedIn;

export function setEmbeddedIn(directory: string | undefined): void {
  shared.evenshareEmbeddedIn = directory;
}

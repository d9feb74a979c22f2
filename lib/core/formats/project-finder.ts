/** Finds an id as written, or else in another letter case if only one project fits. */
export function projectFinder(ids: readonly string[]): (id: string) => number | undefined {
  const fold = (id: string): string => id.normalize().toLowerCase();
  const exact = new Map(ids.map((id, index) => [id, index]));
  const folded = new Map<string, number | undefined>();
  ids.forEach((id, index) => folded.set(fold(id), folded.has(fold(id)) ? undefined : index));
  return (id) => exact.get(id) ?? folded.get(fold(id));
}

/** What a server action hands back to its form. Messages are already translated. */
export interface FormState {
  error?: string;
  fieldErrors?: Record<string, string>;
  /** What was typed, to be shown again. */
  values?: Record<string, string | string[]>;
  notice?: string;
}

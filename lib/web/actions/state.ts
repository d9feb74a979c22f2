/** What a server action hands back to its form. Messages are already translated. */
export interface FormState {
  error?: string;
  fieldErrors?: Record<string, string>;
  /** What was typed, to be shown again. */
  values?: Record<string, string | string[]>;
  notice?: string;
}

/** Comes before the message when the server refuses a form without reading it. */
export const REFUSED = 'Refused: ';

export type CountErrorCode =
  /** The budget, a project or a ballot is malformed. */
  | 'invalid-election'
  /** An option is unknown or has a value that it cannot take. */
  | 'invalid-option'
  /** Each option is valid, but they make no sense together or on this kind of ballot. */
  | 'unsuitable-options'
  | 'unknown-project'
  | 'unknown-category'
  /** The count would pass a stated limit of size or work. */
  | 'limit-exceeded';

/** A refusal to count, with a message fit to show to whoever asked. */
export class CountError extends Error {
  override readonly name = 'CountError';

  constructor(
    readonly code: CountErrorCode,
    message: string,
    /** The key of `CountOptions` to change, so that a form can put the message beside it. */
    readonly option?: string,
  ) {
    super(message);
  }
}

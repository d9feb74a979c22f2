export interface Paths {
  /** Holds `elections/pabulib/`. */
  readonly shared: string;
  /** For generated files; removed afterwards. */
  readonly scratch: string;
  /** The script that the real elections are timed against. */
  readonly yardstick: string;
}

/** One line of the benchmark: a command, timed beside its baseline. */
export interface Row {
  readonly name: string;
  /** What the baseline is, in a few words. */
  readonly against: string;
  /** The arguments to Node for the command and for the baseline. Called only if the row runs. */
  readonly commands: () => readonly [readonly string[], readonly string[]];
  readonly atMost: { readonly ratio: number; readonly megabytes?: number };
  /** Whether both have to print the same set as `funded`. */
  readonly sameWinners?: boolean;
  /** Where the command passes a stated limit: words of its refusal, which is timed instead. */
  readonly refusal?: string;
}

/** One run of `attrs-ts build` or `attrs-ts check`. */
export interface BuildRequest {
  /** tsc's own flags, passed through. */
  readonly args: readonly string[];
  /** Set by `check`: report errors and write no output. */
  readonly noEmit: boolean;
  readonly cwd: string;
}

import type { IssueCode, Params } from "../types/faults.js";

/** One fault in a value. */
export interface Issue {
  /** The keys and indexes that lead to the fault. */
  readonly path: readonly (string | number)[];
  readonly code: IssueCode;
  /** What is wrong, without the path. */
  readonly message: string;
  /** The built-in validator that refused the value, such as `"minLen"`. */
  readonly rule?: string;
  /** That validator's arguments, such as `{ min: 8 }`. */
  readonly params?: Params;
  readonly expected?: string;
  readonly value?: unknown;
  /** The value before the converter ran. */
  readonly input?: unknown;
  readonly cause?: unknown;
}

const LINES_SHOWN = 20;

/** Keeps both ends of a long text. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length / 2)}…${text.slice(-length / 2)}` : text;
}

function addKey(path: string, key: string | number): string {
  if (typeof key === "number") return `${path}[${key}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${path}.${key}` : `${path}[${JSON.stringify(key)}]`;
}

function describeIssues(subject: string, issues: readonly Issue[]): string {
  let text = "";
  for (const { path, message } of issues.slice(0, LINES_SHOWN))
    text += `${text && "\n"}${shorten(path.reduce(addKey, subject), 160)}: ${message}`;
  return issues.length > LINES_SHOWN ? `${text}\n…and ${issues.length - LINES_SHOWN} more` : text;
}

/** Every fault found in one value, up to the first hundred. */
export class ValidationError extends TypeError {
  declare readonly issues: readonly Issue[];

  /** `subject` names the value at the root of the paths, usually by its class. */
  constructor(subject: string, issues: readonly Issue[]) {
    const caused = issues.find((issue) => "cause" in issue);
    super(describeIssues(subject, issues), caused && { cause: caused.cause });
    this.issues = issues;
  }

  override get name(): string {
    return "ValidationError";
  }

  /** A mark that another copy of the runtime can read. */
  get "~invalid"(): true {
    return true;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ValidationError
      ? (value as Partial<ValidationError> | null)?.["~invalid"] === true
      : super[Symbol.hasInstance](value);
  }
}

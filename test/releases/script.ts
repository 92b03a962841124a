// A script is a list of JavaScript expressions. It runs on each subject, and a failure prints it as it ran.
import { inspect } from "node:util";
import { observe, remember } from "./observe";

/** An expression, or `const name = expression`. A variable whose name starts with `given` holds an input. */
export type Script = readonly string[];

/** Loaded programs by name. The first is the one that the others must agree with. */
export type Subjects = Record<string, any>;

/** What every program under test exports beside its classes. Its validators and converters report to `spy`. */
export const SPY_SOURCE = `
export { asdict, astuple, equals, evolve, fields, fromJSON, hash, structure, structureList, tryStructure, unstructure, validate, validators, ValueMap, ValueSet } from "@attrs-ts/runtime";

export const spy = { note(_name: string, _values: unknown[]): void {} };

/** Reports a call, and returns its first value. */
export function seen<T>(name: string, value: T, ...others: unknown[]): T {
  spy.note(name, [value, ...others]);
  return value;
}

/** Reports a call. It refuses 7, "bad" and lists of three, and throws at 8 and "boom". */
export function passes(name: string, value: unknown, ...others: unknown[]): boolean {
  spy.note(name, [value, ...others]);
  if (value === 8 || value === "boom") throw new RangeError(name + " threw");
  return !(value === 7 || value === "bad" || (Array.isArray(value) && value.length === 3));
}

/** Reports a call, and returns its first value. It throws where \`passes\` refuses. */
export function converted<T>(name: string, value: T, ...others: unknown[]): T {
  if (!passes(name, value, ...others)) throw new Error(name + " refused");
  return value;
}
`;

/** Later releases may add to a field. These parts must stay as they are. */
const FIELD_PARTS = "name alias type optional hasDefault init kwOnly repr eq inherited metadata".split(" ");

const HELPERS = {
  inspect: (value) => inspect(value, { depth: 6, breakLength: Infinity }),
  fieldParts: (field) => Object.fromEntries(FIELD_PARTS.map((key) => [key, field[key]])),
};

interface Line {
  variable?: string;
  /** The words of the expression. Some of them are variables. */
  words: Set<string>;
  run(scope): unknown;
}

const compiled = new Map<string, Line>();

function compile(text: string, exported): Line {
  if (!compiled.has(text)) {
    const [, variable, expression] = /^(?:const (\w+) = )?([^]*)/.exec(text)!;
    const words = new Set(expression.match(/(?<![\w."]|[^.]\.)[A-Za-z]\w*|(?<=\.\.\.)\w+/g));
    const names = [...words].filter((word) => word in exported || word in HELPERS || VARIABLE.test(word));
    const run = new Function(`{ ${names} }`, `return (() => { "use strict"; return (${expression}); })();`);
    compiled.set(text, { variable, words, run: run as Line["run"] });
  }
  return compiled.get(text)!;
}

/** A script's variables are single letters, or start with `given`. */
const VARIABLE = /^([a-z]|given\w*)$/;

/** What each line gave, and the calls that it caused. A line is skipped if one that it needs has thrown. */
export function run(script: Script, exported): string[] {
  const scope = Object.assign(Object.create(exported), HELPERS);
  const given = new Set<object>();
  const failed: string[] = [];
  let calls: string[] = [];
  exported.spy.note = (name, values) => calls.push(`${name}(${values.map((value) => observe(value, given))})`);

  const resultOf = ({ variable, words, run }: Line) => {
    let result;
    try {
      if (failed.some((name) => words.has(name))) {
        if (variable) failed.push(variable);
        return "skipped";
      }
      result = run(scope);
    } catch (error) {
      if (variable) failed.push(variable);
      return `throws ${observe(error, given)}`;
    }
    if (variable) scope[variable] = result;
    if (variable?.startsWith("given")) remember(result, given);
    return observe(result, given);
  };

  try {
    return script.map((text) => {
      calls = [];
      return resultOf(compile(text, exported)) + (calls.length > 0 ? ` after ${calls.join(" ")}` : "");
    });
  } finally {
    exported.validators.setDisabled(false);
  }
}

/** The part of a text around its first difference from another. */
function excerpt(text: string, other: string) {
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const [start, end] = [Math.max(0, same - 250), same + 350];
  return (start > 0 ? "…" : "") + text.slice(start, end) + (end < text.length ? "…" : "");
}

/** The lines that lead up to one: those that declare or change something. */
function leadingTo(script: Script, last: number) {
  return script.filter((text, at) => at === last || (at < last && /^const |^\S+ = |setDisabled/.test(text)));
}

/** Runs a script on every subject, and gives the results. It throws at the first line on which two disagree. */
export function runAlike(script: Script, subjects: Subjects): string[] {
  const [[firstName, first], ...others] = Object.entries(subjects);
  const expected = run(script, first);
  for (const [name, subject] of others) {
    const actual = run(script, subject);
    const at = actual.findIndex((result, index) => result !== expected[index]);
    if (at < 0) continue;
    throw new Error(
      [
        ...leadingTo(script, at).map((text) => `  ${text}`),
        `${firstName}:\n  ${excerpt(expected[at], actual[at])}`,
        `${name}:\n  ${excerpt(actual[at], expected[at])}`,
      ].join("\n"),
    );
  }
  return expected;
}

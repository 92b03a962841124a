import type { Instance } from "../declare/phantom.js";
import { nameOf } from "../describe/annotated.js";
import { listIssues, toOwnError } from "../describe/report.js";
import { nestingError } from "../errors/limits.js";
import { misuse } from "../errors/misuse.js";
import { ValidationError, type Issue } from "../errors/validation-error.js";
import { requireReadable } from "../json/structure.js";
import type { Leaf } from "../types/faults.js";
import type { ClassOf } from "../types/field.js";
import { Explained, JsonText, List, type Group } from "./draft.js";
import type { FormOptions } from "./from-form.js";
import { timeZoneNamed } from "../formats/time-zone.js";
import { Guesser } from "./guesses.js";
import { readDraft } from "./read-draft.js";
import { Sent } from "./sent.js";

export interface EnvOptions extends FormOptions {
  /** What the name of every variable starts with, such as `"APP_"`. */
  readonly prefix?: string | undefined;
}

/** `dbUrl`, `dbURL` and `db-url` are all `DB_URL`. */
function toVariable(key: string): string {
  return key
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$2_")
    .replace(/[-. ]/g, "_")
    .toUpperCase();
}

/** The key that a name stands for until the type asks for another, and so the key that a record gets. */
function toKey(name: string): string {
  const key = name.toLowerCase().replace(/(?!^)_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return toVariable(key) === name ? key : name;
}

/** `db_url` and `dbURL` are found under `dbUrl`. A name is spelled anew only once, as two members of a union may ask. */
function respeller(): (group: Group, key: string) => boolean {
  const moved = new WeakSet();
  return ({ places }, key) => {
    const usual = toKey(toVariable(key));
    const place = places.get(usual);
    if (!place || moved.has(place)) return false;
    moved.add(place);
    places.delete(usual);
    places.set(key, place);
    return true;
  };
}

/** Any words but our own may quote the value, and so may what was thrown. */
function withoutValue(leaf: Leaf): Leaf {
  const { value, input: _input, cause: _cause, foreignText: _foreignText, ...rest } = leaf;
  if (leaf.code !== "type" || typeof value !== "string" || value === value.trim()) return rest;
  // A file with Windows line ends leaves one on each value, and a hidden value would give no clue.
  return { ...rest, text: `${leaf.text ?? `expected ${leaf.expected}`}, with no space or line end around it` };
}

function unpack(text: string, guesser: Guesser): unknown {
  if (!/^\s*[[{]/.test(text)) {
    const items = text.split(",").map((item) => item.trim());
    return new List(items.filter((item) => item !== "").map((item) => guesser.placeOf(item, 1)));
  }
  try {
    JSON.parse(text);
    return new JsonText(text);
  } catch {
    return new Explained(text, { code: "syntax", text: "starts as JSON does, but is not valid JSON" });
  }
}

/** The variable that holds the value at a path, or that would. */
function variableAt(path: Issue["path"], root: Sent, prefix: string): string {
  const names: string[] = [];
  let sent: Sent | undefined = root;
  for (const step of path) {
    if (sent && !sent.keys) break;
    const name = toVariable(String(step));
    const isAsWritten: boolean = toKey(name) !== step && !!sent?.keys?.has(String(step));
    names.push(isAsWritten ? String(step) : name);
    sent = sent?.keys?.get(isAsWritten ? String(step) : toKey(name));
  }
  return prefix + names.join("__");
}

/** Builds an instance from environment variables. An error names each variable at fault, and never shows a value. */
export function fromEnv<Class extends ClassOf>(
  Class: Class,
  env: Readonly<Record<string, string | undefined>>,
  { prefix = "", timeZone, unknownKeys }: EnvOptions = {},
): Instance<Class> {
  const readable = requireReadable(Class, "fromEnv");
  if (typeof env !== "object" || env === null) throw misuse("fromEnv() needs the variables, such as process.env");
  const root = new Sent();
  root.keys = new Map();
  for (const [name, value] of Object.entries(env)) {
    if (!name.startsWith(prefix) || value === "" || value === undefined) continue;
    const sent = root.at(name.slice(prefix.length).split("__").map(toKey));
    if (!sent) throw toOwnError(readable, nestingError(nameOf(readable)));
    sent.values.push(value);
  }
  const guesser: Guesser = new Guesser({
    zone: timeZone === undefined ? undefined : timeZoneNamed(timeZone),
    unpack: (text) => unpack(text, guesser),
    namesMissingKeys: true,
    mayRespell: () => true,
  });
  const { value, faults } = readDraft(readable, guesser.placeOf(root), {
    // With no prefix, the variables of every other program would be unknown keys.
    unknownKeys: unknownKeys ?? (prefix ? undefined : "strip"),
    respell: respeller(),
    reword: withoutValue,
  });
  if (!faults) return value as Instance<Class>;
  const issues = listIssues(faults).map((issue) => {
    if (issue.path.length === 0) return issue;
    return { ...issue, message: `${issue.message} (${variableAt(issue.path, root, prefix)})` };
  });
  throw toOwnError(readable, new ValidationError(nameOf(readable), issues));
}

import { parse, type AnyNode, type BlockStatement, type Program, type VariableDeclaration } from "acorn";
import { simple } from "acorn-walk";
import { insert, remove, replace, rewrite, type Edit } from "../../engine/text/rewrite.js";
import type { Output } from "../shared/source-file.js";
import { chain, mappingsOf } from "../shared/source-maps.js";
import { constantsUsedBy, type Constant } from "./constants.js";

const HOISTED = ["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"];
const MAY_HOIST = new RegExp(`\\.\\s*(${HOISTED.join("|")})\\s*\\(`);
const GLOBALS_IMPORT = /^(const|var) [\w$]+ = (__importStar\()?require\(["']@jest\/globals["']\)/;
/** A directive, or one of the compiler's helpers, which an import may need. */
const PROLOGUE = /^(["']|var __\w+ = \(this &&|(const|var) tslib_\d+ = )/;

/** `jest`, which the compiler has turned into `globals_1.jest` if it was imported. */
function isJest(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return node.object.type === "Identifier" && isJest(node.property);
  return node.type === "Identifier" && node.name === "jest";
}

function isHoistedCall(node: AnyNode): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const { object, property } = node.callee;
  return property.type === "Identifier" && HOISTED.includes(property.name) && (isJest(object) || isHoistedCall(object));
}

function nameOf({ start }: AnyNode): string {
  return `__hoistedMock${start}`;
}

/** Turns `const a = 1, b = f();` into `function hoisted() { a = 1 } const b = f();` if `a` is to be hoisted. */
function splitDeclaration(statement: VariableDeclaration, hoisted: ReadonlySet<AnyNode>): Edit[] {
  const { declarations, kind } = statement;
  const closing = (index: number): string => (index < 0 ? "" : hoisted.has(declarations[index]) ? " } " : "; ");
  const openings = declarations.map((declarator, index) => {
    const gap = { start: declarations[index - 1]?.end ?? statement.start, end: declarator.start };
    const opening = hoisted.has(declarator) ? `function ${nameOf(declarator)}() { ` : `${kind} `;
    return replace(gap, closing(index - 1) + opening);
  });
  const last = declarations.length - 1;
  return [...openings, insert(declarations[last].end, closing(last), statement)];
}

function constantEdits(constants: readonly Constant[]): Edit[] {
  const hoisted = new Set(constants.map(({ declarator }) => declarator));
  const statements = new Set(constants.map(({ statement }) => statement));
  return Array.from(statements).flatMap((statement) => splitDeclaration(statement, hoisted));
}

/** Each call stays on its line, inside a function declaration, which JavaScript hoists; the block starts by calling it. */
function editsFor(code: string, { body }: BlockStatement | Program): Edit[] {
  const calls = body.filter((each) => each.type === "ExpressionStatement" && isHoistedCall(each.expression));
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const first = body.find((each) => !PROLOGUE.test(textOf(each)));
  if (!first || calls.length === 0) return [];
  const imports = body.filter((each) => GLOBALS_IMPORT.test(textOf(each)));
  const constants = constantsUsedBy(calls, body);
  const opening = [
    ...imports.map(textOf),
    ...constants.map(({ name, declarator }) => `let ${name}; ${nameOf(declarator)}();`),
    ...calls.map((call) => `${nameOf(call)}();`),
  ];
  return [
    insert(first.start, opening.join(" "), first),
    ...imports.map(remove),
    ...constantEdits(constants),
    ...calls.flatMap((call) => [
      insert(call.start, `function ${nameOf(call)}() { `, call),
      insert(call.end, " }", call),
    ]),
  ];
}

/** Makes `jest.mock` and its kin run before the imports of a CommonJS module, with the constants that they use. */
export function hoistMocks(output: Output): Output {
  const { code, map } = output;
  if (!MAY_HOIST.test(code)) return output;
  const edits: Edit[] = [];
  const collect = (block: BlockStatement | Program): void => void edits.push(...editsFor(code, block));
  simple(parse(code, { ecmaVersion: "latest", sourceType: "commonjs" }), { Program: collect, BlockStatement: collect });
  const hoisted = rewrite(code, edits);
  return { code: hoisted.text, map: { ...map, mappings: chain(mappingsOf(code, hoisted, true), map.mappings) } };
}

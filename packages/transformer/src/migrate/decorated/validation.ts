// Rewrites "make an instance, then validate it" as one call of tryStructure. The instance then exists only where the
// result is `ok`, so the compiler proves that no code used an invalid one.
import { type CallExpression, type ClassDeclaration, Node, SyntaxKind, type VariableDeclaration } from "ts-morph";
import { differ } from "../allowances.js";
import { indentOf, outerSpan, quoted, removeLines, semicolon, startsLine } from "../layout.js";
import { type Edit, editSpan, insertAt, type Planning, refuse, type Remark, remark, replace } from "../plan.js";
import { inPlaceOf, libraryName, readsOf } from "../syntax.js";
import { isTruthy, type Term, termOf } from "../terms/term.js";
import type { Creation } from "./creation.js";
import { errorList } from "./errors.js";
import { propertiesWithin } from "./model.js";
import { readOptions } from "./property.js";

const USED_WHILE_INVALID =
  "the instance is used here although it may be invalid, and an annotated class has no invalid instances";

function validatorCall(value: Node): CallExpression | undefined {
  const call = value.getParentIfKind(SyntaxKind.CallExpression);
  const validates =
    call?.getArguments()[0] === value && /^validate(Sync|OrReject)?$/.test(libraryName(call.getExpression()) ?? "");
  return validates ? call : undefined;
}

/** The first call that validates what was made. */
export function validationOf({ expression, variable }: Creation): CallExpression | undefined {
  return (variable ? readsOf(variable) : [expression]).map(validatorCall).find((call) => call !== undefined);
}

function optionsOf(call: CallExpression): Map<string, Term> {
  const known = ["whitelist", "forbidNonWhitelisted", "forbidUnknownValues", "validationError"];
  return readOptions(termOf(call.getArguments()[1]), known);
}

/** Whether the keys that the class does not declare stayed on the instance, and code can come across them. */
function showsUnknownKeys(
  target: ClassDeclaration,
  { expression }: Creation,
  call: CallExpression,
  reads: readonly Node[],
): boolean {
  if (Node.isNewExpression(expression) || isTruthy(optionsOf(call).get("whitelist"))) return false;
  if (/\bexcludeExtraneousValues: true\b/.test(expression.getText())) return false;
  const nests = propertiesWithin(target).some(({ nested }) => nested);
  return reads.some((read) => nests || !Node.isPropertyAccessExpression(read.getParent()));
}

/** The last argument of `tryStructure`, with its comma. */
function structureOptions(target: ClassDeclaration, call: CallExpression): string {
  const options = optionsOf(call);
  if (!isTruthy(options.get("whitelist"))) return "";
  const unlisted = propertiesWithin(target).find(({ listed, excluded }) => !listed && excluded !== "always");
  if (unlisted)
    refuse(call, `whitelist removes '${unlisted.declaration.getName()}', which has no validating decorator`);
  return isTruthy(options.get("forbidNonWhitelisted"))
    ? `, { unknownKeys: ${quoted(call.getSourceFile(), "reject")} }`
    : "";
}

/** The test of a list of errors for being empty, and whether it holds when the list is. */
function emptinessTest(errors: Node): { node: Node; whenValid: boolean } | undefined {
  const length = (errors.getParentIfKind(SyntaxKind.ParenthesizedExpression) ?? errors).getParent();
  if (!Node.isPropertyAccessExpression(length) || length.getName() !== "length") return undefined;
  const node = length.getParentOrThrow();
  if (Node.isIfStatement(node) || (Node.isConditionalExpression(node) && node.getCondition() === length))
    return { node: length, whenValid: false };
  if (Node.isPrefixUnaryExpression(node) && node.getOperatorToken() === SyntaxKind.ExclamationToken)
    return { node, whenValid: true };
  if (!Node.isBinaryExpression(node) || node.getLeft() !== length) return undefined;
  const comparison = `${node.getOperatorToken().getText()} ${node.getRight().getText()}`;
  if (/^(> 0|!==? 0|>= 1)$/.test(comparison)) return { node, whenValid: false };
  return /^(===? 0|< 1|<= 0)$/.test(comparison) ? { node, whenValid: true } : undefined;
}

function exits(statement: Node | undefined): boolean {
  if (Node.isBlock(statement)) return exits(statement.getStatements().at(-1));
  return (
    Node.isReturnStatement(statement) ||
    Node.isThrowStatement(statement) ||
    Node.isContinueStatement(statement) ||
    Node.isBreakStatement(statement)
  );
}

function freeName(variable: VariableDeclaration, creation: Node): string {
  const scope = variable.getVariableStatementOrThrow().getParentOrThrow();
  const taken = new Set(scope.getDescendantsOfKind(SyntaxKind.Identifier).map((node) => node.getText()));
  const rivals = scope
    .getDescendantsOfKind(SyntaxKind.CallExpression)
    .filter((call) => call.getArguments().some(validatorCall));
  let name = rivals.length > 1 || taken.has("result") ? `${variable.getName()}Result` : "result";
  for (let count = creation.getStartLineNumber(); taken.has(name); count++)
    name = `${variable.getName()}Result${count}`;
  return name;
}

/** The errors of one validation, and what the project does with them. */
class Outcome {
  readonly edits: Edit[] = [];
  readonly notes: Remark[] = [];
  /** A statement after which the instance is valid. */
  guard: Node | undefined;
  /** The call, with its `await`. */
  private readonly node: Node;
  private readonly isPromise: boolean;

  constructor(
    private readonly call: CallExpression,
    private readonly listOf: (result: string) => string,
  ) {
    this.node = call.getParentIfKind(SyntaxKind.AwaitExpression) ?? call;
    this.isPromise = this.node === call && libraryName(call.getExpression()) !== "validateSync";
  }

  private list(result: string): string {
    // The names of the constraints are gone, so code may only count them or read their texts.
    const scope =
      this.call.getFirstAncestor((node) => Node.isFunctionLikeDeclaration(node) || Node.isArrowFunction(node)) ??
      this.call.getSourceFile();
    const byName =
      /\bconstraints[!?]*\.\w|\bconstraints[!?.]*\[|Object\.(keys|entries)\([\w.!?]*\bconstraints\b|\bin [\w.!?]*\bconstraints\b/;
    if (byName.test(scope.getText()))
      refuse(this.call, "the code reads the errors' constraints by name, and attrs-ts has other names");
    this.notes.push(
      remark(this.call, "these errors keep their form, but have attrs-ts's messages and constraint names"),
    );
    return this.listOf(result);
  }

  private rejection(): Node | undefined {
    if (libraryName(this.call.getExpression()) !== "validateOrReject") return undefined;
    const statement = this.isPromise ? undefined : this.node.getParentIfKind(SyntaxKind.ExpressionStatement);
    if (!statement || !Node.isStatemented(statement.getParent()))
      refuse(this.call, "validateOrReject is carried over only as an awaited statement in a block");
    return statement;
  }

  /** For an instance that is made in the call and has no name. */
  inline(made: Node): void {
    if (this.rejection()) refuse(this.call, "validateOrReject is carried over only for an instance in a variable");
    const test = this.isPromise ? undefined : emptinessTest(this.node);
    const list = (): string => (this.isPromise ? `Promise.resolve(${this.list("\0")})` : this.list("\0"));
    const [before, after] = (test ? `${test.whenValid ? "" : "!"}\0.ok` : list()).split("\0");
    const outer = test?.node ?? this.node;
    this.edits.push(
      editSpan(made, outer.getStart(), made.getStart(), before),
      editSpan(made, made.getEnd(), outer.getEnd(), after),
    );
  }

  named(result: string): void {
    const rejection = this.rejection();
    if (rejection) {
      this.guard = rejection;
      this.edits.push(replace(this.node, `if (!${result}.ok) throw ${this.list(result)}`));
      return;
    }
    const variable = this.isPromise ? undefined : this.node.getParentIfKind(SyntaxKind.VariableDeclaration);
    const statement = variable?.getVariableStatement();
    const constant =
      statement?.getDeclarationKind() === "const" &&
      statement.getDeclarations().length === 1 &&
      !statement.hasExportKeyword();
    const reads = variable && constant && Node.isIdentifier(variable.getNameNode()) ? readsOf(variable) : undefined;
    const tests = (reads ?? [this.node]).map((read) => (this.isPromise ? undefined : emptinessTest(read)));
    for (const { node, whenValid } of tests.filter((test) => test !== undefined)) {
      this.edits.push(replace(node, `${whenValid ? "" : "!"}${result}.ok`));
      const branch = node.getParentIfKind(SyntaxKind.IfStatement);
      if (branch && !whenValid && exits(branch.getThenStatement()) && !branch.getElseStatement()) this.guard ??= branch;
    }
    if (tests.includes(undefined)) {
      this.edits.push(replace(this.node, this.isPromise ? `Promise.resolve(${this.list(result)})` : this.list(result)));
    } else if (reads && statement) {
      this.edits.push(removeLines(statement, { start: statement.getStart(), end: statement.getEnd() }));
    }
  }
}

/** Gives the variable's uses the validated instance: by its old name after a guard, or else as `result.value`. */
function rebind(
  variable: VariableDeclaration,
  reads: readonly Node[],
  result: string,
  guard: Node | undefined,
): Edit[] {
  const statement = variable.getVariableStatementOrThrow();
  const type = variable.getTypeNode();
  const rename = editSpan(variable, variable.getStart(), (type ?? variable.getNameNode()).getEnd(), result);
  const keyword = statement.getDeclarationKind();
  const edits = [rename, ...statement.getDeclarationKindKeywords().map((node) => replace(node, "const"))];
  if (reads.length === 0) return edits;
  if (guard?.getParent() === statement.getParent() && reads.every((read) => read.getStart() >= guard.getEnd())) {
    const declaration = `${keyword} ${variable.getName()}${type ? `: ${type.getText()}` : ""} = ${result}.value${semicolon(variable.getSourceFile())}`;
    return [
      ...edits,
      insertAt(guard, outerSpan(guard).end, (startsLine(guard) ? `\n${indentOf(guard)}` : " ") + declaration),
    ];
  }
  return [
    ...edits,
    ...reads.map((read) => ({ ...replace(read, inPlaceOf(read, `${result}.value`)), onError: USED_WHILE_INVALID })),
  ];
}

export function rewriteValidation(
  planning: Planning,
  target: ClassDeclaration,
  creation: Creation,
  call: CallExpression,
): { edits: Edit[]; notes: Remark[] } {
  const { expression, className, variable, assignments } = creation;
  const file = expression.getSourceFile();
  const outcome = new Outcome(call, (result) => errorList(planning, file, target, className, result));
  const made = creation.wrap(
    `${planning.names.runtime(file, "tryStructure")}(${className}, `,
    `${structureOptions(target, call)})`,
  );
  if (!variable) {
    outcome.inline(expression);
    return { edits: [...outcome.edits, ...made], notes: outcome.notes };
  }
  const result = freeName(variable, expression);
  outcome.named(result);
  const reads = readsOf(variable).filter(
    (read) => read.getParent() !== call && !assignments.some((statement) => read.getAncestors().includes(statement)),
  );
  const early = reads.find((read) => read.getStart() < call.getStart());
  if (early) refuse(early, USED_WHILE_INVALID);
  if (showsUnknownKeys(target, creation, call, reads)) {
    const change = "this validation has no whitelist, and an annotated class drops the keys that it does not declare";
    outcome.notes.push(differ(planning, "unknown-keys", call, change));
  }
  return {
    edits: [...made, ...outcome.edits, ...rebind(variable, reads, result, outcome.guard)],
    notes: outcome.notes,
  };
}

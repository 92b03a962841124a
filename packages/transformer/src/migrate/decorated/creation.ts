// The ways in which a project makes an instance from plain data.
import {
  type CallExpression,
  type ClassDeclaration,
  type NewExpression,
  Node,
  SyntaxKind,
  type VariableDeclaration,
} from "ts-morph";
import { propertyName } from "../../engine/text/quote.js";
import { commentsOf, indentOf, indentUnit, outerSpan, withComments } from "../layout.js";
import { type Edit, editSpan, refuse, replace } from "../plan.js";
import { assignmentOf, libraryName, selfAndDescendants, variableOf } from "../syntax.js";
import { isTruthy, termOf } from "../terms/term.js";
import { propertiesWithin } from "./model.js";
import { readOptions } from "./property.js";

export interface Creation {
  readonly expression: CallExpression | NewExpression;
  /** How the file names the class. */
  readonly className: string;
  readonly variable: VariableDeclaration | undefined;
  /** The statements that fill a new instance, which become part of the expression. */
  readonly assignments: readonly Node[];
  /** Rewrites the expression as `before`, the data, and `after`. */
  wrap(before: string, after: string): Edit[];
}

function variableHolding(expression: Node): VariableDeclaration | undefined {
  const variable = expression.getParentIfKind(SyntaxKind.VariableDeclaration);
  const statement = variable?.getVariableStatement();
  const simple =
    statement?.getDeclarations().length === 1 &&
    !statement.hasExportKeyword() &&
    Node.isIdentifier(variable?.getNameNode());
  return simple ? variable : undefined;
}

function fromData(expression: CallExpression, className: string, data: Node): Creation {
  const wrap = (before: string, after: string): Edit[] => {
    const comments = commentsOf(expression, [data]).filter(
      ({ start, end }) => start > expression.getStart() && end < expression.getEnd(),
    );
    const kept = comments
      .map(({ text }) => (text.startsWith("//") ? `${text}\n${indentOf(data)}` : `${text} `))
      .join("");
    return [
      editSpan(expression, expression.getStart(), data.getStart(), before + kept),
      editSpan(expression, data.getEnd(), expression.getEnd(), after),
    ];
  };
  return { expression, className, variable: variableHolding(expression), assignments: [], wrap };
}

/** `plainToInstance(Class, data)`, if `name` is its first argument. */
export function readTransformation(target: ClassDeclaration, name: Node): Creation | undefined {
  const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  const call = (access ?? name).getParentIfKind(SyntaxKind.CallExpression);
  const [Class, data, written] = call?.getArguments() ?? [];
  if (
    !call ||
    Class !== (access ?? name) ||
    !data ||
    !/^plainTo(Instance|Class)$/.test(libraryName(call.getExpression()) ?? "")
  )
    return undefined;
  if (call.getType().isArray() && !data.getType().isAny()) refuse(call, "it makes a list of instances");
  const options = readOptions(termOf(written), ["excludeExtraneousValues", "exposeUnsetFields"]);
  const hidden = propertiesWithin(target).find(({ exposed, excluded }) => !exposed && excluded !== "always");
  if (hidden && isTruthy(options.get("excludeExtraneousValues")))
    refuse(call, `excludeExtraneousValues leaves out '${hidden.declaration.getName()}', which has no @Expose`);
  return fromData(call, Class.getText(), data);
}

/** `new Class()`, with the assignments that follow it or the `Object.assign` around it. */
export function readConstruction(expression: NewExpression): Creation {
  const className = expression.getExpression().getText();
  const outer = expression.getParentIfKind(SyntaxKind.CallExpression);
  const [first, data, ...more] = outer?.getArguments() ?? [];
  if (outer?.getExpression().getText() === "Object.assign" && first === expression && data && more.length === 0)
    return fromData(outer, className, data);

  const variable = variableHolding(expression);
  const statement = variable?.getVariableStatement();
  const entries = new Map<string, { statement: Node; value: Node }>();
  for (const next of statement?.getNextSiblings().filter((sibling) => !Node.isCommentNode(sibling)) ?? []) {
    const assignment = assignmentOf(next);
    if (!assignment || variableOf(assignment.target) !== variable || entries.has(assignment.name)) break;
    if (selfAndDescendants(assignment.value).some((node) => variableOf(node) === variable)) break;
    entries.set(assignment.name, { statement: next, value: assignment.value });
  }
  const assignments = [...entries.values()].map((entry) => entry.statement);
  const wrap = (before: string, after: string): Edit[] => {
    const last = assignments.at(-1);
    if (!statement || !last) return [replace(expression, `${before}{}${after}`)];
    const indent = indentOf(statement) + indentUnit(statement.getSourceFile());
    const lines = [...entries].map(([name, { statement: from, value }]) => {
      const code = value.getText() === name ? `${name},` : `${propertyName(name)}: ${value.getText()},`;
      return `${indent}${withComments(code, indent, [from], commentsOf(from, [value]))}\n`;
    });
    const text = statement.getSourceFile().getFullText();
    const tail = text.slice(expression.getEnd(), outerSpan(statement).end);
    return [
      editSpan(
        expression,
        expression.getStart(),
        outerSpan(last).end,
        `${before}{\n${lines.join("")}${indentOf(statement)}}${after}${tail}`,
      ),
    ];
  };
  return { expression, className, variable, assignments, wrap };
}

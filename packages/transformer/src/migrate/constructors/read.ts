// Reads a constructor as a list of inputs, each of which goes to one property or on to the parent.
import {
  type CallExpression,
  type ConstructorDeclaration,
  Node,
  type ParameterDeclaration,
  SyntaxKind,
  type Type,
} from "ts-morph";
import { refuse } from "../plan.js";
import { assignmentOf, isOpaque, membersOf, variableOf } from "../syntax.js";

/** A parameter, or a key of the options object. */
export interface Input {
  /** The parameter, the binding element, or the first `options.key`. */
  readonly node: Node;
  readonly key: string;
  readonly type: Type;
  readonly optional: boolean;
  initial: Node | undefined;
  /** The property that it is stored in, and the statement that does so. */
  property?: string;
  statement?: Node;
}

export interface Reading {
  readonly style: "positional" | "options";
  /** Those that the class stores itself: in the order of the parameters, or of their first use. */
  readonly inputs: readonly Input[];
  readonly superCall: CallExpression | undefined;
  /** The parameters that `super(…)` passes on. */
  readonly passed: readonly Input[];
}

function positionalInput(parameter: ParameterDeclaration): Input {
  if (parameter.isRestParameter()) refuse(parameter, "a rest parameter cannot be a field");
  if (!Node.isIdentifier(parameter.getNameNode())) refuse(parameter, "only a sole parameter can be destructured");
  const key = parameter.getName();
  return {
    node: parameter,
    key,
    type: parameter.getType(),
    optional: parameter.hasQuestionToken(),
    initial: parameter.getInitializer(),
    property: parameter.isParameterProperty() ? key : undefined,
  };
}

function optionInput(options: ParameterDeclaration, node: Node, key: string, initial?: Node): Input {
  const symbol = options.getType().getNonNullableType().getProperty(key);
  if (!symbol) refuse(node, `the type of the options has no property '${key}'`);
  return { node, key, type: symbol.getTypeAtLocation(options), optional: symbol.isOptional(), initial };
}

function destructuredInputs(options: ParameterDeclaration): Input[] {
  const elements = options.getNameNode().asKind(SyntaxKind.ObjectBindingPattern)?.getElements() ?? [];
  return elements.map((element) => {
    const key = element.getPropertyNameNode() ?? element.getNameNode();
    if (element.getDotDotDotToken() || !Node.isIdentifier(element.getNameNode()) || !Node.isIdentifier(key)) {
      refuse(element, "only plain keys of the options can become fields");
    }
    return optionInput(options, element, key.getText(), element.getInitializer());
  });
}

/** The parameter, if the constructor takes one object and stores its properties, or gives it to a parent that does. */
function optionsParameter(
  constructor: ConstructorDeclaration,
  parentTakesOptions: boolean,
): ParameterDeclaration | undefined {
  const [parameter, ...others] = constructor.getParameters();
  if (!parameter || others.length > 0 || parameter.isParameterProperty()) return undefined;
  const opened =
    Node.isObjectBindingPattern(parameter.getNameNode()) ||
    constructor
      .getDescendantsOfKind(SyntaxKind.PropertyAccessExpression)
      .some((access) => variableOf(access.getExpression()) === parameter);
  if (!opened && !parentTakesOptions) return undefined;
  const initial = parameter.getInitializer();
  if (initial && !/^\{\s*\}$/.test(initial.getText()))
    refuse(initial, "the options object has a default other than {}");
  return parameter;
}

export function readConstructor(constructor: ConstructorDeclaration, parentTakesOptions: boolean): Reading {
  const options = optionsParameter(constructor, parentTakesOptions);
  const inputs = options ? destructuredInputs(options) : constructor.getParameters().map(positionalInput);

  function inputAt(value: Node): Input | undefined {
    if (!options || !Node.isPropertyAccessExpression(value) || variableOf(value.getExpression()) !== options) {
      return inputs.find(({ node }) => node === variableOf(value));
    }
    if (!inputs.some(({ key }) => key === value.getName())) inputs.push(optionInput(options, value, value.getName()));
    return inputs.find(({ key }) => key === value.getName());
  }

  function store(statement: Node): void {
    const assignment = assignmentOf(statement);
    if (!assignment || !Node.isThisExpression(assignment.target))
      refuse(statement, "the constructor does more than assign its parameters");
    const { name, value } = assignment;
    const fallback = Node.isBinaryExpression(value) && value.getOperatorToken().getText() === "??" ? value : undefined;
    const input =
      inputAt(fallback?.getLeft() ?? value) ?? refuse(value, `'${name}' is computed, not assigned from a parameter`);
    // `this.x = x` beside `public x` does nothing new.
    if (input.property === name && !fallback) return;
    if (input.property) refuse(statement, `'${input.key}' is stored twice`);
    if (inputs.some(({ property }) => property === name)) refuse(statement, `'${name}' is assigned twice`);
    if (fallback) {
      const nullable = isOpaque(input.type) || membersOf(input.type).some((type) => type.isNull());
      if (nullable || input.initial) refuse(fallback, "?? replaces null too, which a default does not");
      input.initial = fallback.getRight();
    }
    Object.assign(input, { property: name, statement });
  }

  const statements = constructor.getStatements();
  const first = statements[0]?.asKind(SyntaxKind.ExpressionStatement)?.getExpressionIfKind(SyntaxKind.CallExpression);
  const superCall = Node.isSuperExpression(first?.getExpression()) ? first : undefined;
  statements.slice(superCall ? 1 : 0).forEach(store);

  const passed = (superCall?.getArguments() ?? []).flatMap((value, index) => {
    if (options && index === 0 && variableOf(value) === options) return [];
    const input = inputs[index];
    if (options || !input || input.node !== variableOf(value) || input.property) {
      refuse(value, "super(…) must get the first parameters as they are, and the class must not store them again");
    }
    return [input];
  });
  const own = inputs.slice(passed.length);
  for (const { property, node, key } of own) if (!property) refuse(node, `'${key}' is not stored in a property`);
  return { style: options ? "options" : "positional", inputs: own, superCall, passed };
}

// Finds the ValidationPipe that checks a parameter, and reads its options.
import { Node, type ParameterDeclaration } from "ts-morph";
import { readOptions } from "../decorated/property.js";
import { refuse } from "../plan.js";
import { nestName, readsOf } from "../syntax.js";
import { isTruthy, termOf } from "../terms/term.js";
import { decoratorAround, instanceAt, isGlobal } from "./references.js";

export interface PipeOptions {
  readonly node: Node;
  readonly whitelist: boolean;
  readonly transform: boolean;
  readonly implicit: boolean;
  readonly forbidsUnknownValues: boolean;
  /** A later pipe that read the instance again, which an AttrsPipe does not. */
  readonly repeated?: Node;
}

/** These change only the form of the errors, or which parameters are checked, and AttrsPipe takes them too. */
const HARMLESS = [
  "disableErrorMessages",
  "dismissDefaultMessages",
  "enableDebugMessages",
  "errorHttpStatusCode",
  "exceptionFactory",
  "forbidNonWhitelisted",
  "stopAtFirstError",
  "validateCustomDecorators",
  "validationError",
];

function optionsOf(reference: Node): PipeOptions {
  const { node, args } = instanceAt(reference);
  const options = readOptions(termOf(args[0]), [
    ...HARMLESS,
    "whitelist",
    "transform",
    "transformOptions",
    "forbidUnknownValues",
  ]);
  const conversion = readOptions(options.get("transformOptions"), ["enableImplicitConversion", "exposeDefaultValues"]);
  return {
    node,
    whitelist: isTruthy(options.get("whitelist")),
    transform: isTruthy(options.get("transform")),
    implicit: isTruthy(conversion.get("enableImplicitConversion")),
    forbidsUnknownValues: isTruthy(options.get("forbidUnknownValues")),
  };
}

/** Where a pipe is handed to Nest: where it is made, or where the variable that holds it is read. */
function placesOf(reference: Node): Node[] {
  const { node } = instanceAt(reference);
  const variable = node.getParent();
  return Node.isVariableDeclaration(variable) && !variable.isExported() ? readsOf(variable) : [node];
}

function isGlobalPipe(place: Node): boolean {
  return isGlobal(place, "useGlobalPipes", "APP_PIPE");
}

/** The pipes in the decorators of a parameter's class, its method and itself, in the order in which they run. */
function localPipes(parameter: ParameterDeclaration): Node[] {
  return [parameter.getParent().getParent(), parameter.getParent(), parameter]
    .flatMap((owner) => (Node.isDecoratable(owner) ? owner.getDecorators() : []))
    .flatMap((decorator) => {
      const callee = decorator.getCallExpression()?.getExpression();
      const takesPipes = decorator.getParent() === parameter || (callee && nestName(callee) === "UsePipes");
      return takesPipes ? decorator.getArguments() : [];
    })
    .filter((argument) => !argument.getType().isStringLiteral() && !argument.getType().isString());
}

/** `references` are all the project's mentions of ValidationPipe and AttrsPipe. */
export function pipeOf(parameter: ParameterDeclaration, references: readonly Node[]): PipeOptions {
  const places = references.flatMap((reference) => placesOf(reference).map((place) => ({ place, reference })));
  const stray = places.find(({ place }) => !isGlobalPipe(place) && !decoratorAround(place));
  if (stray) refuse(stray.place, "this ValidationPipe is extended or passed on, so it is not known what it checks");
  const local = localPipes(parameter).map(
    (argument) =>
      places.find(({ place }) => place === argument) ?? refuse(argument, "this pipe may need the class's decorators"),
  );
  // Several global pipes belong to several applications, as in main.ts and a test.
  const global = places.filter(({ place }) => isGlobalPipe(place));
  const [main, ...others] = global.map(({ reference }) => optionsOf(reference));
  const other = others.find((one) =>
    (["whitelist", "transform", "implicit"] as const).some((key) => one[key] !== main[key]),
  );
  if (other) refuse(other.node, "the project's global ValidationPipes have different options");
  const together = others.filter(({ node }) => node.getSourceFile() === main.node.getSourceFile());
  const [first, ...later] = [
    ...(main ? [main] : []),
    ...together,
    ...local.map(({ reference }) => optionsOf(reference)),
  ];
  if (!first) refuse(parameter, "no ValidationPipe checks this parameter, so its decorators do nothing here");
  const adds = later.find(
    (one) =>
      !first.transform || !one.transform || (one.whitelist && !first.whitelist) || (one.implicit && !first.implicit),
  );
  if (adds) refuse(adds.node, "this ValidationPipe reads it after another one, with other options");
  return { ...first, repeated: later.at(0)?.node };
}

// Code that may deserve a warning. Syntax finds the few places that are worth a question to
// the checker, and `check/suspects.ts` judges each by its type. A file with none of them costs no question.
import type * as ts from "typescript";
import { RUNTIME_SPECIFIERS } from "../file-kinds.js";
import type { Span } from "../text/span-map.js";
import type { ParseContext } from "./context.js";
import { findNestSuspects, type NestSuspectKind } from "./nest-suspects.js";
import {
  findModifier,
  flatText,
  isClass,
  isDottedName,
  modifiersOf,
  spanOf,
  staticName,
  unwrap,
  walk,
  type Syntax,
} from "./syntax.js";

interface WatchedCall {
  /** The modules that export the functions. `mayBeAnnotated` must let a file that imports one through. */
  readonly from: readonly string[];
  readonly names: readonly string[];
  /** The expressions or type arguments of a call whose types are to be judged. */
  suspects(syntax: Syntax, call: ts.CallExpression): readonly ts.Node[];
}

const WATCHED_CALLS = {
  changes: {
    from: RUNTIME_SPECIFIERS,
    names: ["evolve"],
    suspects(syntax, call) {
      const changes = call.arguments.slice(1, 2).map((each) => unwrap(syntax, each));
      return changes.flatMap((each) =>
        syntax.isObjectLiteralExpression(each)
          ? each.properties.flatMap((entry) =>
              entry.kind === syntax.SyntaxKind.SpreadAssignment ? [entry.expression] : [],
            )
          : [each],
      );
    },
  },
  generic: {
    from: RUNTIME_SPECIFIERS,
    names: [
      "structure",
      "tryStructure",
      "structureList",
      "fromJSON",
      "fromForm",
      "tryFromForm",
      "fromEnv",
      "schema",
      "jsonSchema",
      "is",
    ],
    suspects(syntax, call) {
      const Class = call.arguments.slice(0, 1).map((each) => unwrap(syntax, each));
      return Class.filter(({ kind }) => kind === syntax.SyntaxKind.ExpressionWithTypeArguments);
    },
  },
  mappedType: {
    from: ["@nestjs/mapped-types", "@nestjs/swagger", "@nestjs/graphql"],
    names: ["PartialType", "PickType", "OmitType", "IntersectionType"],
    suspects: (syntax, call) => call.arguments.filter((each) => isDottedName(syntax, each)),
  },
} satisfies Record<string, WatchedCall>;

type CallKind = keyof typeof WATCHED_CALLS;

export type SuspectKind = CallKind | NestSuspectKind | "marker";

export interface Suspect {
  readonly kind: SuspectKind;
  readonly text: string;
  readonly span: Span;
}

/** A class with a parent and no annotation. */
export interface PlainSubclass {
  readonly parent: Span;
  /** Its instance properties that have an initializer. */
  readonly initialised: readonly { readonly name: string; readonly span: Span }[];
}

export interface Suspects {
  readonly nodes: Suspect[];
  readonly subclasses: PlainSubclass[];
}

function readPlainSubclass(syntax: Syntax, node: ts.ClassLikeDeclaration): PlainSubclass[] {
  const { ExtendsKeyword, StaticKeyword } = syntax.SyntaxKind;
  const parent = node.heritageClauses?.find(({ token }) => token === ExtendsKeyword)?.types[0];
  const initialised = node.members.flatMap((member) => {
    if (!syntax.isPropertyDeclaration(member) || !member.initializer || findModifier(member, StaticKeyword)) return [];
    const name = staticName(syntax, member.name);
    return name === undefined ? [] : [{ name, span: spanOf(member.name) }];
  });
  return parent && initialised.length > 0 ? [{ parent: spanOf(parent), initialised }] : [];
}

/** Names that are used as markers are, although no import has shown them to be the runtime's. */
function possibleMarkers(
  { syntax, references }: ParseContext,
  node: ts.ClassLikeDeclaration,
  isAnnotated: boolean,
): ts.Node[] {
  const calleeOf = (call: ts.Expression): ts.Expression => (syntax.isCallExpression(call) ? call.expression : call);
  const takesOptions = (call: ts.Expression | undefined): call is ts.CallExpression =>
    !!call &&
    syntax.isCallExpression(call) &&
    call.arguments.length === 1 &&
    syntax.isObjectLiteralExpression(call.arguments[0]);
  const names = isAnnotated
    ? node.members
        .map((member) => (member as Partial<ts.PropertyDeclaration>).initializer)
        .filter(takesOptions)
        .map(calleeOf)
    : modifiersOf(node)
        .filter(syntax.isDecorator)
        .map(({ expression }) => calleeOf(expression))
        .filter((name) => /\b(define|frozen)$/.test(name.getText()));
  return names.filter((name) => isDottedName(syntax, name) && !references.markerAt(name));
}

export function findSuspects(context: ParseContext, file: ts.SourceFile, annotated: ReadonlySet<ts.Node>): Suspects {
  const { syntax, imports } = context;
  const suspect = (kind: SuspectKind, node: ts.Node): Suspect => ({ kind, text: flatText(node), span: spanOf(node) });
  const found: Suspects = { nodes: findNestSuspects(context, file).map((each) => suspect(...each)), subclasses: [] };
  const origins = [...imports.all().values()];
  const watched = (Object.entries(WATCHED_CALLS) as [CallKind, WatchedCall][]).filter(([, { from, names }]) =>
    origins.some(
      (origin) => from.includes(origin.specifier) && (origin.name === undefined || names.includes(origin.name)),
    ),
  );
  walk(file, (node) => {
    if (isClass(syntax, node) && !annotated.has(node)) found.subclasses.push(...readPlainSubclass(syntax, node));
    if (isClass(syntax, node))
      found.nodes.push(...possibleMarkers(context, node, annotated.has(node)).map((each) => suspect("marker", each)));
    if (watched.length === 0 || !syntax.isCallExpression(node)) return;
    const origin = imports.originOf(node.expression);
    for (const [kind, call] of watched) {
      if (origin?.name && call.names.includes(origin.name) && call.from.includes(origin.specifier))
        found.nodes.push(...call.suspects(syntax, node).map((each) => suspect(kind, each)));
    }
  });
  return found;
}

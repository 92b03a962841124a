import type { ClassDeclaration, Node, PropertyDeclaration, SourceFile } from "ts-morph";
import type { PluginOptions } from "../engine/index.js";
import type { Span } from "../engine/text/span-map.js";
import type { Allowance } from "./allowances.js";
import type { NestApplication } from "./nest/application.js";
import type { Names } from "./names.js";
import type { Uses } from "./uses.js";

/** Replaces a span of a file's original text. */
export interface Edit extends Span {
  readonly file: SourceFile;
  readonly text: string;
  /** What a compile error means that starts past the beginning of the new text. */
  readonly onError?: string;
}

/** Something to tell the user about one place. */
export interface Remark {
  readonly file: SourceFile;
  readonly offset: number;
  readonly text: string;
}

/** All that migrating one class takes, in any file. */
export interface Plan {
  readonly edits: readonly Edit[];
  /** The differences that the user should know of. */
  readonly notes: readonly Remark[];
  /** The classes that must be migrated along with this one. */
  readonly needs: readonly ClassDeclaration[];
}

export type Plans = Map<ClassDeclaration, Plan>;

/** What planning a class may ask of the run. */
export interface Planning {
  readonly uses: Uses;
  readonly nest: NestApplication;
  readonly names: Names;
  readonly allowed: ReadonlySet<Allowance>;
  readonly plugin: PluginOptions;
  /** Whether a property declaration creates the property, as under `useDefineForClassFields`. */
  readonly definesFields: boolean;
  isMigrated(target: ClassDeclaration): boolean;
  /** Whether a first plan did not compile, so that this one must change a class's or a property's type less. */
  keepsTypes(target: ClassDeclaration | PropertyDeclaration): boolean;
}

export function remark(node: Node, text: string): Remark {
  return { file: node.getSourceFile(), offset: node.getStart(), text };
}

/** Why a class is left alone. */
export class Obstacle extends Error {
  constructor(readonly remark: Remark) {
    super(remark.text);
  }
}

export function refuse(node: Node, reason: string): never {
  throw new Obstacle(remark(node, reason));
}

export function editSpan(node: Node, start: number, end: number, text: string): Edit {
  return { file: node.getSourceFile(), start, end, text };
}

export function replace(node: Node, text: string): Edit {
  return editSpan(node, node.getStart(), node.getEnd(), text);
}

export function insertAt(node: Node, offset: number, text: string): Edit {
  return editSpan(node, offset, offset, text);
}

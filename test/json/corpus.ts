// The types and values that agreement.test.ts crosses with each other, as source text.

export const DECLARATIONS = `
export enum Size { S = 1, L = 20 }
export const enum Tone { A = "a", B = "b" }
export type Tree = { value: number; subs: Tree[] };
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type Unwrap<T> = T extends (infer Item)[] ? Item : never;
export interface Page<T> { items: T[] }
export interface NonEmpty<T> extends Array<T> { 0: T }
@define export class Point { x: number; }
@define export class Point3 extends Point { z: number; }
@define export class Box<T> { item: T; }
export class Plain { a = 1; }
`;

const split = (text: string) => text.split(/\s*[\n¦]\s*/).filter(Boolean);

export const JSON_TYPES = split(`
  string ¦ number ¦ boolean ¦ bigint ¦ null ¦ unknown ¦ any ¦ {} ¦ Object ¦ object
  "a" ¦ 1 ¦ -1 ¦ true ¦ 1n ¦ "a" | 1 | false ¦ "a" | "b" | "c" | "d" | "e" | 20 ¦ string | null ¦ number | undefined
  Size ¦ Tone ¦ keyof Tree ¦ Unwrap<number[]> ¦ string & { __brand: "Id" }
  \`\${number}px\` ¦ \`a\${string}\` ¦ \`\${bigint}\` ¦ \`\${string}-\${number}\` ¦ Uppercase<string> ¦ Capitalize<string>
  number[] ¦ readonly string[] ¦ unknown[] ¦ (string | number)[] ¦ string[] | number[] ¦ number[][] ¦ Date[]
  [] ¦ [number] ¦ [string, number] ¦ [string, number?] ¦ [number, ...number[]] ¦ NonEmpty<number> ¦ number[] & { 0: 1 }
  [string, ...number[]] ¦ [...string[], number] ¦ [string] | [string, number]
  { a: number } ¦ { a?: number } ¦ { a: number | undefined } ¦ { a: unknown } ¦ { a: number; b?: string }
  { a: number } & { b: string } ¦ { a: number } | { b: string } ¦ { a: number } | { a: number; b: string }
  { a: string } | Record<string, number> ¦ { kind: "a"; a: number } | { kind: "b" | 1; b: string }
  Record<string, number> ¦ Record<string, unknown> ¦ Record<string, never> ¦ Record<"a" | "b", number>
  Partial<Record<Tone, number>> ¦ Record<\`a\${string}\`, number> ¦ { a: number; [key: string]: number | string }
  Omit<{ a: number; c: null }, "c"> ¦ Tree ¦ Json ¦ Page<string>
  Map<string, number> ¦ ReadonlyMap<number, string> ¦ Map<unknown, number> ¦ Set<number> ¦ ReadonlySet<string>
  Date ¦ URL ¦ Uint8Array ¦ ArrayBuffer ¦ Date | number ¦ Point ¦ Point3 ¦ Point | Point3 ¦ Box<string> ¦ Box<number> | Box<Date>
`);

export const OTHER_TYPES = split(`
  undefined ¦ void ¦ never ¦ symbol ¦ String ¦ Function ¦ () => number ¦ Promise<number> ¦ RegExp ¦ Float64Array ¦ Error ¦ Plain
  { length: number } ¦ { length: number } | Set<number> ¦ ArrayLike<number> ¦ Iterable<unknown> ¦ Iterable<number>
  PromiseLike<unknown> ¦ { toString(): string } ¦ { size: number } ¦ { size?: number } ¦ { name: string } ¦ { 0: number }
  Record<string, any> ¦ Record<string, any> | string[] ¦ Record<number, number> ¦ Point & { z: number }
  number[] & { a?: number } ¦ Set<number> & { a?: number } ¦ Date & { a?: number }
  number[] & { a: number } ¦ Map<string, number> | { size: number } ¦ Box<string> | { item: number } ¦ string | Date
`);

export const VALUES = split(`
  "" ¦ "a" ¦ "A" ¦ "Ab" ¦ "1" ¦ "01" ¦ "1px" ¦ "1e3px" ¦ "px" ¦ "a-1" ¦ "a-b-1" ¦ "value" ¦ "AQ==" ¦ "https://example.com/"
  "2031-04-30T00:00:00Z" ¦ "2031-04-31" ¦ "2032-02-29" ¦ "2100-02-29" ¦ "2031-04-30T00:00:00"
  0 ¦ 1 ¦ -1 ¦ 20 ¦ 1.5 ¦ true ¦ false ¦ null ¦ undefined ¦ 1n ¦ 2n ¦ Symbol() ¦ Size.L ¦ Tone.A
  [] ¦ [1] ¦ [2, 1] ¦ ["a"] ¦ ["a", 1] ¦ ["a", 1, 2] ¦ ["a", "b", 1] ¦ [1, "a"] ¦ [null] ¦ [undefined] ¦ [[1]] ¦ [["a", 1]] ¦ ["2032-02-29"]
  {} ¦ { a: 1 } ¦ { a: "a" } ¦ { a: undefined } ¦ { a: null } ¦ { b: "b" } ¦ { a: 1, b: "b" } ¦ { a: 1, b: 2 } ¦ { a: "a", b: 2 } ¦ { 0: 1 } ¦ { 1: "a" }
  { kind: "a", a: 1 } ¦ { kind: "a", b: "b" } ¦ { kind: 1, b: "b" } ¦ { kind: "c", a: 1 } ¦ { length: 1 } ¦ { items: ["a"] } ¦ { items: [1] }
  { value: 1, subs: [{ value: 2, subs: [] }] } ¦ { value: 1, subs: [{ value: "2", subs: [] }] }
  { x: 1 } ¦ { x: 1, z: 2 } ¦ { x: 1, z: "a" } ¦ { item: "a" } ¦ { item: 1 } ¦ { item: "2032-02-29" } ¦ Object.assign([1] as [1], { a: 1 })
  new Map([["a", 1]]) ¦ new Map([[1, "a"]]) ¦ new Set([1]) ¦ new Set(["a"]) ¦ new Date(0) ¦ /a/ ¦ new URL("https://example.com/")
  new Uint8Array(1) ¦ new Float64Array(1) ¦ new ArrayBuffer(1) ¦ new RangeError() ¦ Promise.resolve(1) ¦ Promise.resolve("a") ¦ () => 1 ¦ () => "a"
  new Point({ x: 1 }) ¦ new Point3({ x: 1, z: 2 }) ¦ new Box({ item: "a" }) ¦ new Box({ item: 1 }) ¦ new Plain()
`);

// Compiled, not run, by types.test.ts.
import { typeOf } from "../../fixtures/run/exact.js";
import { cmpUsing, ValueMap, ValueSet } from "../../packages/runtime/src/compare/public.js";
import * as c from "../../packages/runtime/src/converters.js";
import { field } from "../../packages/runtime/src/declare/markers.js";
import type { ConverterInput } from "../../packages/runtime/src/declare/phantom.js";
import * as filters from "../../packages/runtime/src/filters.js";
import { asdict } from "../../packages/runtime/src/plain/asdict.js";
import { astuple } from "../../packages/runtime/src/plain/astuple.js";
import { withContext } from "../../packages/runtime/src/rules/context.js";
import * as v from "../../packages/runtime/src/validators.js";

declare function inputOf<Own>(): <Converter>(converter: Converter) => ConverterInput<Converter, Own>;

enum Size {
  S,
  L,
}
enum Color {
  Red = "red",
}
declare const money: { cents: number; compareTo(other: typeof money): number };

export class Validated {
  count: number = field({ validator: [v.ge(0), v.integer(), v.ne(3), (n) => n % 2 === 0] });
  big: bigint = field({ validator: v.lt(10) });
  price: typeof money = field({ validator: v.ge(money) });
  day: Date = field({ validator: v.gt(new Date()) });
  name: string = field({ validator: v.and(v.minLen(1), v.matches(/a/), (text) => text.trim() === text) });
  word: string = field({ validator: v.not(v.oneOf(["root"])) });
  either: number = field({ validator: v.or(v.lt(0), (n) => n > 5) });
  unit: "m" | "s" | "kg" = field({ validator: v.oneOf(["m", "s"]) });
  size: Size = field({ validator: v.oneOf(Size) });
  code: number = field({ validator: v.oneOf(Size) });
  color: string = field({ validator: v.oneOf(Color) });
  rank: number | null = field({ validator: v.optional([v.ge(0), (n) => n < 9]) });
  note: string | null = field({ validator: v.optional(v.minLen(1)) });
  mode: "a" | "b" | null = field({ validator: v.optional(v.oneOf(["a"])) });
  absent?: number = field({ validator: v.ge(0) });
  tags: ReadonlySet<string> = field({ validator: [v.minLen(1), v.deepIterable((tag) => tag.length > 0, v.maxLen(3))] });
  scores: number[] = field({ validator: v.deepIterable([v.ge(0), v.le(9)]) });
  grid: number[][] = field({ validator: v.deepIterable(v.deepIterable(v.ge(0))) });
  byName: Map<string, number> = field({ validator: [v.maxLen(2), v.deepMapping(v.minLen(1), (n) => n > 0)] });
  byId: Map<number, string> = field({ validator: v.deepMapping(v.ge(0), v.minLen(1), v.minLen(1)) });
  record: Record<string, number> = field({ validator: v.deepMapping(v.matches(/a/), v.ge(0)) });
  values: Record<string, number> = field({ validator: v.deepMapping(undefined, (n) => n > 0) });
  thing: unknown = field({ validator: v.or(v.instanceOf(Date, BigInt, Symbol), v.isCallable()) });
  end: number = field({ validator: v.and(withContext((end, self) => end > self.count)) });
  loose: string = field({ eq: cmpUsing({ eq: (a, b) => a.trim() === b.trim() }) });

  // @ts-expect-error a string has no numeric bound
  wrongBound: string = field({ validator: v.ge(0) });
  // @ts-expect-error a number has no length
  wrongLength: number = field({ validator: v.minLen(1) });
  // @ts-expect-error null needs optional
  wrongNull: number | null = field({ validator: v.ge(0) });
  // @ts-expect-error not one of the field's values
  wrongOption: "m" | "s" = field({ validator: v.oneOf(["m", "x"]) });
  // @ts-expect-error the members are strings
  wrongMember: string[] = field({ validator: v.deepIterable(v.ge(0)) });
  // @ts-expect-error the values are strings
  wrongValue: Record<string, string> = field({ validator: v.deepMapping(undefined, v.ge(0)) });
  // @ts-expect-error the factory is not called
  wrongCall: number = field({ validator: v.integer });
}

export class Converted {
  trimmed: string = field({ converter: (text) => text.trim() });
  parsed: number = field({ converter: c.toInt, default: "1", validator: v.optional((n) => n > 0) });
  nullable: number | null = field({ converter: c.optional(c.toInt) });
  absent?: number = field({ converter: c.optional(c.toInt) });
  either: Date | null | undefined = field({ converter: c.optional(c.toDate) });
  list: readonly number[] = field({ converter: c.pipe(c.each(c.toInt), c.deepFreeze) });
  frozen: readonly string[] = field({ converter: c.deepFreeze });
  filled: string[] = field({ converter: c.defaultIfNull(() => []) });
  unit: "m" | "s" = field({ converter: c.defaultIfNull("m") });
  // @ts-expect-error null would come through
  wrongNull: number = field({ converter: c.optional(c.toInt) });
  // @ts-expect-error the steps do not fit
  wrongPipe: number = field({ converter: c.pipe(c.toDate, c.toInt) });
}

typeOf(inputOf<number | null>()(c.optional(c.toInt))).is<string | number | null>();
typeOf(inputOf<number[]>()(c.each(parseInt))).is<readonly string[]>();
typeOf(inputOf<number>()(c.defaultIfNull(0))).is<number | null | undefined>();
typeOf(inputOf<number>()(c.pipe(c.defaultIfNull("0"), c.toInt))).is<string | number | null | undefined>();
typeOf(inputOf<readonly number[]>()(c.pipe(c.each(c.toInt), c.deepFreeze))).is<readonly (string | number)[]>();
typeOf(inputOf<string[]>()(c.deepFreeze)).is<string[]>();

type Json = string | Json[] | { [key: string]: Json };
interface Line {
  "~attrs"?: { spec: string; fields: { sku: string; parts?: readonly Line[] } } | object;
}
interface Order {
  "~attrs"?:
    | {
        spec: string;
        fields: {
          readonly line: Line | null;
          tags: ReadonlySet<string>;
          at: Date;
          pair: [Line, 1];
          extra: Json;
          byId: Map<number, { line: Line }>;
          other: unknown;
        };
      }
    | object;
}
declare const order: Order;
declare const line: Line;
type PlainLine = { sku: string; parts?: PlainLine[] };

typeOf(asdict(order)).is<{
  line: PlainLine | null;
  tags: string[];
  at: Date;
  pair: [PlainLine, 1];
  extra: Json;
  byId: Map<number, { line: PlainLine }>;
  other: unknown;
}>();
typeOf(asdict(order, { retainCollectionTypes: true }).tags).is<Set<string>>();
typeOf(asdict(order, { recurse: false }).line).is<Line | null>();
typeOf(asdict(order, { filter: filters.exclude("at", Number, Date) }).line?.sku).is<string | undefined>();
typeOf(asdict(line, { filter: filters.omitDefaults }).sku).is<string | undefined>();
typeOf(asdict(line, { filter: ({ name }, value) => name !== value }).sku).is<string | undefined>();
typeOf(asdict(line, { valueSerializer: (_line, _field, value) => value })).is<{ sku?: unknown; parts?: unknown }>();
typeOf(asdict(line, { dictFactory: (entries) => new Map(entries) })).is<Map<string, unknown>>();
typeOf(astuple(line, { recurse: false })).is<(string | readonly Line[] | undefined)[]>();
typeOf(astuple(line, { tupleFactory: (values) => new Set(values) })).is<Set<unknown>>();
export const tuple: unknown[] = astuple(order);
// @ts-expect-error a misspelt option
asdict(line, { recurse: true, filtre: filters.omitDefaults });

export const map: Map<number[], string> = new ValueMap([[[1], "a"]]);
export const set: Set<number[]> = new ValueSet([[1]]).union(new Set([[2]]));

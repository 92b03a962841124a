import "effect/schema/SchemaJITCompiler/enable";
import * as Effect from "effect/Effect";
import * as S from "effect/Schema";
import * as SchemaIssue from "effect/SchemaIssue";
import { EMAIL, SKU, type Subject } from "../models.js";

class Customer extends S.Class<Customer>("Customer")({
  name: S.String.check(S.isBetweenLength(1, 80)),
  email: S.String.check(S.isPattern(EMAIL)),
  phone: S.optionalKey(S.String),
}) {}

class Line extends S.Class<Line>("Line")({
  sku: S.String.check(S.isPattern(SKU)),
  quantity: S.Int.check(S.isBetween({ minimum: 1, maximum: 999 })),
  price: S.Number.check(S.isGreaterThanOrEqualTo(0)),
}) {}

class Order extends S.Class<Order>("Order")({
  id: S.Int.check(S.isGreaterThan(0)),
  state: S.Literals(["open", "paid"]).pipe(S.withDecodingDefaultKey(Effect.succeed("open" as const))),
  placed: S.DateFromString,
  customer: Customer,
  lines: S.Array(Line).check(S.isMinLength(1)),
  gift: S.optionalKey(S.Struct({ note: S.String, wrap: S.Boolean })),
  labels: S.Record(S.String, S.String),
}) {}

const tryOrder = S.decodeUnknownResult(Order, { errors: "all" });
// A failure is a tree. This makes a list of paths and messages of it, as the other subjects give.
const listIssues = SchemaIssue.makeFormatterStandardSchemaV1();

export const subject: Subject = {
  order: {
    parse: S.decodeUnknownSync(Order),
    refuse(data) {
      const result = tryOrder(data);
      return result._tag === "Failure" ? listIssues(result.failure.issue).issues : undefined;
    },
  },
};

// What `patch` works out once for each class.
import { slotList } from "../describe/slots.js";
import { tableOf } from "../describe/table.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Slot } from "../types/slot.js";
import type { Entries } from "./changes.js";
import { HELD } from "./outline.js";
import { StandIn } from "./stand-in.js";

export interface Layout {
  readonly standIn: StandIn;
  /** The fields that JSON can set, in order, by their JSON keys. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The outline of an instance in which nothing changes. */
  readonly held: Entries;
  /** No field has taken the key `message`, which is then an error's own. */
  readonly leavesMessage: boolean;
}

export function jsonKeyOf({ record }: Slot): string {
  return record.jsonName ?? record.name;
}

function createLayout(Class: AnnotatedClass): Layout {
  const { fields, tag, tagValue } = tableOf(Class);
  const settable = slotList(Class).filter(({ record }) => record.json !== false && record.init !== false);
  const slots = new Map(settable.map((slot) => [jsonKeyOf(slot), slot]));
  const held = new Map(Array.from(slots.keys(), (key): [string, [string, unknown]] => [key, [key, HELD]]));
  // The reader of a family's class looks at the tag before anything else.
  if (tag !== undefined) held.set(tag, [tag, tagValue]);
  const leavesMessage = !fields.some(({ name, alias, jsonName }) => [name, alias, jsonName].includes("message"));
  return { standIn: new StandIn(Class), slots, held, leavesMessage };
}

const layouts = /* @__PURE__ */ new WeakMap<AnnotatedClass, Layout>();

export function layoutOf(Class: AnnotatedClass): Layout {
  let layout = layouts.get(Class);
  if (!layout) layouts.set(Class, (layout = createLayout(Class)));
  return layout;
}

// The schemas of annotated classes as the components of one OpenAPI document.
import { toOpenApi } from "../schemas/targets.js";
import { asKeywords, DEFINITIONS, mapInner } from "../schemas/walk.js";
import type { Keywords, Schema } from "../types/schema-draft.js";

export const COMPONENTS = "#/components/schemas/";

export type Direction = "input" | "output";

/** Gives a document of draft 2020-12. */
export type Describer = (direction: Direction) => Keywords;

type Definitions = Readonly<Record<string, Schema>>;

function mapReferences(schema: Schema, change: (name: string) => string): Schema {
  if (typeof schema === "boolean") return schema;
  const mapped = mapInner(schema, (inner) => mapReferences(inner, change));
  return schema.$ref ? { ...mapped, $ref: change((schema.$ref as string).slice(DEFINITIONS.length)) } : mapped;
}

/** Two schemas share a component only if all that they refer to is the same too. */
function fingerprint(schema: Schema, definitions: Definitions): string {
  const reached = new Set<string>();
  const textOf = (each: Schema): string => JSON.stringify(mapReferences(each, (name) => (reached.add(name), name)));
  const texts = [textOf(schema)];
  for (const name of reached) texts.push(textOf(definitions[name]));
  return texts.join();
}

/** A document's own schema and its definitions. The root of a class that holds itself may be a mere reference. */
export function split({ $schema: _, title, $defs = {}, ...root }: Keywords): [Keywords, Definitions] {
  const definitions = $defs as Definitions;
  const name = (root.$ref as string | undefined)?.slice(DEFINITIONS.length);
  return [name === undefined ? root : asKeywords(definitions[name]), definitions];
}

export class Components {
  /** Each component, with the name that it asked for. */
  readonly made = new Map<string, { readonly wish: string; schema?: Keywords }>();
  private readonly names = new Map<string, string>();

  /** `taken` are the names of swagger's own components. */
  constructor(
    private readonly version: string,
    private readonly taken: ReadonlySet<string>,
  ) {}

  /** A schema in the document's dialect, whose definitions have become components. */
  inline(schema: Schema, definitions: Definitions, direction: Direction): Keywords {
    const isOld = this.version.startsWith("3.0");
    const home = isOld ? DEFINITIONS : COMPONENTS;
    const led = mapReferences(schema, (name) => home + this.add(name, definitions[name], definitions, direction));
    return isOld ? toOpenApi(led, COMPONENTS) : asKeywords(led);
  }

  /** Returns the component's name. Where a class is read otherwise than it is written, the input is `…Input`. */
  add(wish: string, schema: Schema, definitions: Definitions, direction: Direction): string {
    const key = `${wish} ${fingerprint(schema, definitions)}`;
    let name = this.names.get(key);
    if (name !== undefined) return name;
    const isFree = (each: string): boolean => !this.taken.has(each) && !this.made.has(each);
    const stem = isFree(wish) || direction === "output" ? wish : `${wish}Input`;
    name = stem;
    for (let count = 2; !isFree(name); count++) name = `${stem}${count}`;
    const component: { wish: string; schema?: Keywords } = { wish };
    this.names.set(key, name);
    this.made.set(name, component);
    component.schema = this.inline(schema, definitions, direction);
    return name;
  }
}

import type { ClassSpec, ModuleSpec } from "../parse/spec.js";
import { indent } from "../text/code.js";
import { appendToBody } from "../text/layout.js";
import { Names } from "../text/names.js";
import { quote } from "../text/quote.js";
import { insert, replace, rewrite, type Edit, type Rewritten } from "../text/rewrite.js";
import { pinFields } from "./fields.js";
import type { Heritage } from "./heritage.js";
import { regionOf } from "./region.js";

/** What it takes to pin one class. */
export interface Pin {
  readonly spec: ClassSpec;
  /** The region as it should be, markers included. */
  readonly region: string;
  readonly regionEdit: Edit;
  /** The changes outside the region, of which a pinned class needs none. */
  readonly otherEdits: readonly Edit[];
}

/** How the file names the runtime's `field`, with the edit that imports it if it does not yet. */
function fieldMarker(source: string, { imports, bindings }: ModuleSpec): { name: string; edit?: Edit } {
  const statements = imports
    .map(({ span, specifier, runtime }) => ({
      span,
      runtime,
      isReexport: specifier !== runtime,
      text: source
        .slice(span.start, span.end)
        .replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => " ".repeat(comment.length)),
    }))
    .filter(({ text }) => !/^import\s+type\s/.test(text));
  for (const { text, isReexport } of statements) {
    const namespace = /(?:\*\s*as|^import)\s+([^\s=]+)\s*(?:from|=)/.exec(text);
    if (namespace && !isReexport) return { name: `${namespace[1]}.field` };
    const named = /[{,]\s*field(?:\s+as\s+([^\s,}]+))?\s*[,}]/.exec(text);
    if (named) return { name: named[1] ?? "field" };
  }
  const [{ span, text, runtime, isReexport }] = statements;
  const name = new Names((taken) => bindings.has(taken)).take("field");
  const specifier = name === "field" ? name : `field as ${name}`;
  if (isReexport) return { name, edit: insert(span.end, `\nimport { ${specifier} } from ${quote(runtime)};`, span) };
  return { name, edit: insert(span.start + text.search(/[\s,]*\}/), `, ${specifier}`, span) };
}

function placeRegion(source: string, { pinned, close, nameSpan }: ClassSpec, code: string): Edit {
  if (!pinned) return appendToBody(source, close, code, nameSpan);
  const [indentation] = /^[ \t]*/.exec(source.slice(pinned.start, pinned.end)) as RegExpExecArray;
  return replace(pinned, `${indent(code, indentation)}\n`, nameSpan);
}

/** An anonymous class gets the name that generated code gives it, if the region has to speak of it. */
function nameEdits({ anonymous, binding, nameSpan }: ClassSpec, region: string): Edit[] {
  const words = region.replace(/\/\/.*|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, "").split(/[^\w$]+/);
  return anonymous && words.includes(binding) ? [insert(nameSpan.end, ` ${binding}`, nameSpan)] : [];
}

export function planPins(source: string, module: ModuleSpec, heritages: ReadonlyMap<ClassSpec, Heritage>): Pin[] {
  let marker: ReturnType<typeof fieldMarker> | undefined;
  return Array.from(heritages, ([spec, heritage]) => {
    const code = regionOf(source, module, spec, heritage);
    const region = rewrite(source, [replace({ start: 0, end: source.length }, code)]).text;
    const importEdits = new Set<Edit>();
    const fieldEdits = pinFields(spec, heritage, () => {
      marker ??= fieldMarker(source, module);
      if (marker.edit) importEdits.add(marker.edit);
      return marker.name;
    });
    const otherEdits = [...importEdits, ...nameEdits(spec, region), ...fieldEdits];
    return { spec, region, regionEdit: placeRegion(source, spec, code), otherEdits };
  }).sort((a, b) => a.spec.span.start - b.spec.span.start);
}

export function applyPins(source: string, pins: readonly Pin[]): Rewritten {
  return rewrite(source, [...new Set(pins.flatMap(({ otherEdits, regionEdit }) => [...otherEdits, regionEdit]))]);
}

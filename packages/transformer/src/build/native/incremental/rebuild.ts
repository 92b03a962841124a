import { readSource } from "../../../project/native/read-source.js";
import type { SourceProgram } from "../../../project/native/source-program.js";
import type { Compilation, Products } from "../compile.js";
import { planBuild, type Plan } from "./plan.js";
import { hashOf, keyOf, type BuildRecord, type Entry } from "./record.js";
import { surveyFiles, type Survey } from "./survey.js";

export interface Rebuild extends Compilation {
  /** It is the earlier record if there is nothing new to remember. That one still tells truly what is out of date. */
  readonly record: BuildRecord | undefined;
}

function entriesAfter(
  now: Survey,
  kept: BuildRecord | undefined,
  plan: Plan | undefined,
  { diagnostics }: Compilation,
  products: Products,
): Map<string, Entry> {
  const due = plan && new Set(plan.due);
  const reported = new Set<string | undefined>(diagnostics.map(({ fileName }) => fileName));
  const entries = Array.from(now.files, ([name, entry]): [string, Entry] => [
    name,
    (due && !due.has(name) && kept?.files.get(name)) || {
      ...entry,
      signed: products.signed.get(name)?.text,
      expanded: products.expanded?.get(name)?.text,
      outputs: products.outputs
        ?.get(name)
        ?.map(([output, text]) => [output, hashOf(text)] as const)
        .sort(),
      reported: reported.has(name) || undefined,
    },
  ]);
  return new Map(entries);
}

/** Compiles what has changed since `before`, and gives the same outputs and diagnostics as compiling all. */
export async function rebuild(source: SourceProgram, before: BuildRecord | undefined): Promise<Rebuild> {
  const key = keyOf(source);
  const isSound = source.config.errors.length === 0 && source.program.getProgramDiagnostics().length === 0;
  const usable = isSound && before?.key === key ? before : undefined;
  const now = surveyFiles(source, usable);
  const plan = usable && planBuild(source, usable, now);
  if (plan?.due.length === 0 && now.files.size === usable?.files.size)
    return { diagnostics: [], outputs: [], skipped: false, record: before };

  // It brings the engine, which a build with nothing to do need not wait for.
  const { compile } = await import("../compile.js");
  const compilation = compile(source, { plan, keepsProducts: true });
  const { products, ...rest } = compilation;
  if (!products) return { ...rest, record: before };
  const kept = plan && usable;
  const others = [...now.manifests, ...products.added].map((name) => [name, hashOf(readSource(name))] as const);
  const files = entriesAfter(now, kept, plan, compilation, products);
  return { ...rest, record: { key, files, others: new Map([...(kept?.others ?? []), ...others]) } };
}

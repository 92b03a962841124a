import type { Subject } from "./models.js";

/** A compiled module of src/, in the format "esm" or "cjs". */
export async function load<Exports>(name: string, format: string): Promise<Exports> {
  const loaded = (await import(`../${format}/${name}.js`)) as Exports & { default: Exports };
  return format === "cjs" ? loaded.default : loaded;
}

export async function loadSubject(name: string, format: string): Promise<Subject> {
  return (await load<{ subject: Subject }>(name, format)).subject;
}

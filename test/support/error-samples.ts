import fs from "node:fs";
import path from "node:path";
import { makeProject, readFiles, ROOT } from "./project";

export const FOLDER = path.join(ROOT, "fixtures/errors");
export const samples = fs.readdirSync(FOLDER).map((name) => ({ name, files: readFiles(path.join(FOLDER, name)) }));

/** What `run` prints for each sample. Samples with no settings of their own share one project. */
export function compileSamples(compiler, run) {
  const printed: Record<string, string> = {};

  function compile(group, settings = "{}") {
    const sources = group.flatMap(({ name, files }) =>
      Object.entries(files).map(([file, text]) => [`src/${name}/${file}`, text]),
    );
    const { options, defaults } = JSON.parse(settings);
    const { output } = run(
      makeProject(Object.fromEntries(sources), { compiler, options: { noEmit: true, ...options }, defaults }),
    );
    // The indented lines elaborate on a type, in words that change with the compiler.
    for (const line of output.split(/\r?\n/).filter((each) => /^\S/.test(each))) {
      const [, name = "elsewhere", rest = line] = /^src\/([^/]+)\/(.*)/.exec(line) ?? [];
      printed[name] = `${printed[name] ?? ""}${rest}\n`;
    }
  }

  compile(samples.filter(({ files }) => !files["settings.json"]));
  for (const sample of samples.filter(({ files }) => files["settings.json"]))
    compile([sample], sample.files["settings.json"]);
  return printed;
}

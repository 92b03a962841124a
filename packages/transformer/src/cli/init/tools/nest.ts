import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { mentions, type Situation } from "../situation.js";
import { withLines, type Tool } from "./tool.js";

const CONFIG = "nest-cli.json";

interface CompilerOptions {
  readonly builder?: string | { readonly type?: string };
  readonly webpack?: boolean;
}

function builderOf({ directory, fileNames, scripts }: Situation): string {
  const flag = /\bnest .*(?:-b|--builder)[ =](\w+)/.exec(Object.values(scripts).join("\n"));
  const text = fileNames.includes(CONFIG) ? fs.readFileSync(path.join(directory, CONFIG), "utf8") : "";
  const { builder, webpack } =
    (parse(text) as { compilerOptions?: CompilerOptions } | undefined)?.compilerOptions ?? {};
  return flag?.[1] ?? (typeof builder === "string" ? builder : builder?.type) ?? (webpack ? "webpack" : "tsc");
}

function builderSteps(situation: Situation): string[] {
  const builder = builderOf(situation);
  const entry = `${situation.plugin}/webpack`;
  if (builder === "rspack" || builder === "webpack") {
    if (situation.fileNames.some((name) => name.startsWith(`${builder}.config.`) && mentions(situation, name, entry)))
      return [];
    const lines = [
      `import attrs from "${entry}";`,
      "export default (options) => ({ ...options, plugins: [...options.plugins, attrs()] });",
    ];
    return [withLines(`In the config file of Nest's ${builder} builder:`, lines)];
  }
  const isPatched = Object.values(situation.scripts).some((line) => String(line).includes("ts-patch install"));
  const prepare = [situation.scripts.prepare, "ts-patch install"].filter(Boolean).join(" && ");
  const patching = withLines("`nest build` and `nest start` run the plugin only through ts-patch:", [
    "npm install --save-dev ts-patch",
    `npm pkg set scripts.prepare=${JSON.stringify(prepare)}`,
    "npm run prepare",
  ]);
  return [
    ...(builder === "swc"
      ? [`Nest's swc builder cannot run the plugin. Use tsc or rspack, in ${CONFIG} and in scripts.`]
      : []),
    ...(isPatched ? [] : [patching]),
  ];
}

/** Whether the application's entry file or its root module imports a module. */
function isImported(situation: Situation, entry: string): boolean {
  return ["src/main.ts", "src/app.module.ts"].some((name) =>
    ['"', "'"].some((quote) => mentions(situation, name, entry + quote)),
  );
}

export const nest: Tool = {
  isUsed: ({ packages }) => packages.has("@nestjs/core"),
  setUp(situation) {
    const entry = `${situation.runtime}/nest`;
    const serving = withLines("In src/main.ts, in the place of ValidationPipe and ClassSerializerInterceptor:", [
      'import { Reflector } from "@nestjs/core";',
      `import { AttrsPipe, AttrsSerializer } from "${entry}";`,
      "app.useGlobalPipes(new AttrsPipe());",
      "app.useGlobalInterceptors(new AttrsSerializer(app.get(Reflector)));",
    ]);
    const describing = withLines(
      'Add "defaults": { "jsonSchema": true } to the plugin\'s entry, and in the place of SwaggerModule.createDocument:',
      [`import { createDocument } from "${entry}/swagger";`, "const document = createDocument(app, config);"],
    );
    const needsSwagger = situation.packages.has("@nestjs/swagger") && !isImported(situation, `${entry}/swagger`);
    return {
      steps: [
        ...builderSteps(situation),
        ...(isImported(situation, entry) ? [] : [serving]),
        ...(needsSwagger ? [describing] : []),
      ],
    };
  },
};

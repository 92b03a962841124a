// Rules see the syntax tree of the source, so they report and fix at the right places. Only their questions about
// types go to a program of signed text.
import { VERSION } from "../../project/version.js";
import { parseForESLint } from "./parser.js";
import { postprocess, preprocess } from "./pinned.js";

/** An entry for ESLint's flat config. It must follow those of typescript-eslint. */
interface Config {
  name: string;
  files: string[];
  languageOptions: { parser: { meta: Meta; parseForESLint(text: string, options?: unknown): { ast: unknown } } };
  processor: {
    meta: Meta;
    supportsAutofix: boolean;
    preprocess(text: string, fileName: string): string[];
    postprocess<Message>(messages: Message[][], fileName: string): Message[];
  };
}

/** ESLint's cache tells parsers and processors apart by this. */
interface Meta {
  name: string;
  version: string;
}

const meta = { name: "attrs-ts", version: VERSION };

const { name, files, languageOptions, processor }: Config = {
  name: "attrs-ts",
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  languageOptions: { parser: { meta, parseForESLint } },
  processor: {
    meta,
    supportsAutofix: true,
    preprocess,
    postprocess: postprocess as Config["processor"]["postprocess"],
  },
};

// Node finds the named exports only in a literal.
export = { name, files, languageOptions, processor };

import { define, field, structure, unstructure } from "@attrs-ts/runtime";
import YAML from "yaml";

@define({ rename: "kebab-case" })
abstract class Step {
  timeoutSeconds = 60;
  /** Working state, which is no part of the configuration. */
  attempts: number = field({ default: 0, json: false, eq: false });
}

@define
class Shell extends Step {
  readonly kind = "shell";
  command: string;
}

@define
class Parallel extends Step {
  readonly kind = "parallel";
  steps: (Shell | Parallel)[];
}

@define({ unknownKeys: "reject" })
class Pipeline {
  name: string;
  branches: Set<string> = new Set(["main"]);
  root: Shell | Parallel;
}

const test = new Shell({ command: "npm test", timeoutSeconds: 600 });
const root = new Parallel({ steps: [new Shell({ command: "npm run lint" }), test] });
const pipeline = new Pipeline({ name: "checks", root });
test.attempts++;

const text = YAML.stringify(unstructure(pipeline, { omitDefaults: true }));
console.log(text);
// → name: checks
// → root:
// →   kind: parallel
// →   steps:
// →     - kind: shell
// →       command: npm run lint
// →     - timeout-seconds: 600
// →       kind: shell
// →       command: npm test

console.log(structure(Pipeline, YAML.parse(text)).equals(pipeline)); // → true

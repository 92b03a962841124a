// Settings of the compiler and of the plugin that change what a class compiles to.
import { makeProject } from "../support/project";

const INTERNAL = `import { converters as c, define, field } from "@attrs-ts/runtime";

/** @internal */
export class Probe {}

@define
export class Engine {
  name: string;
  /** @internal */
  probe?: Probe;
  // @internal
  probes = [new Probe()];
  /** @internal */
  made?: Probe = field({ converter: c.optional((probe: Probe) => probe) });
}

@define({ kwOnly: false })
export class Positional {
  name: string;
  /** @internal */
  probe?: Probe;
  size = 1;
}

// @ts-expect-error -- inside its own project an internal field keeps its type
export const misuse = () => new Positional("a", null);
`;

const CONSUMER = `import { define } from "@attrs-ts/runtime";
import { Engine, Positional } from "library";

@define
class Turbo extends Engine {
  boost = 2;
}

export const printed = \`\${new Turbo({ name: "v8" }).boost} \${new Positional("a", undefined, 3)}\`;
`;

test.each(["6.0", "7"])("stripInternal leaves declarations that compile, on %s", (compiler) => {
  const library = makeProject(
    { "src/index.ts": INTERNAL },
    { compiler, options: { declaration: true, stripInternal: true } },
  );
  expect(library.attrsTs("build").output).toBe("");
  expect(library.read("out/index.d.ts")).not.toContain("Probe");
  const app = makeProject(
    {
      "src/main.ts": CONSUMER,
      "node_modules/library/index.js": library.read("out/index.js"),
      "node_modules/library/index.d.ts": library.read("out/index.d.ts"),
    },
    { compiler: "7", options: { skipLibCheck: false } },
  );
  expect(app.attrsTs("build").output).toBe("");
  expect(app.node("-p", `require("./out/main.js").printed`).output).toBe(
    '2 Positional(name="a", probe=undefined, size=3)\n',
  );
});

const FAULTY = `import { define, field, initFields } from "@attrs-ts/runtime";

@define({ ordr: true })
export class Wrong {
  n: number = field({ validator: (n) => n > 0 });
  twice = this.n.toFixed();
}

@define
export class Child extends Wrong {}

@define
export class Own {
  bad: number = field({ defualt: 1 });
  constructor() {
    initFields(this, { bad: 1 });
  }
}

export const Expression = @define class { untyped; };

@define
export class Sound {
  n = 1;
}
`;

const TRY_EACH = `
const { structure } = require("@attrs-ts/runtime");
const { Wrong, Child, Own, Expression, Sound } = require("./out/faulty.js");
const attempts = [Wrong, Child, Own, Expression].map((Class) => () => new Class({ n: 1 }));
for (const attempt of [...attempts, () => structure(Wrong, { n: 1 }), () => new Sound()]) {
  try {
    console.log(String(attempt()));
  } catch ({ message }) {
    console.log(message.replace(/\\n(TS\\d+).*(\\[.*\\])/, " $1 $2"));
  }
}`;

test("a class with a compile error loads, and names the error when it is constructed", () => {
  const project = makeProject({ "src/faulty.ts": FAULTY, "try.js": TRY_EACH }, { compiler: "7" });
  expect(project.attrsTs("build").status).toBe(2);
  const wrong = "attrs-ts: Wrong has a compile error. TS950003 [attrs-ts: unknown-option]";
  expect(project.node("try.js").output.trim().split("\n")).toEqual([
    wrong,
    wrong,
    wrong.replace("Wrong", "Own"),
    "attrs-ts: Expression has a compile error. TS950011 [attrs-ts: missing-annotation]",
    wrong,
    "Sound(n=1)",
  ]);
});

const GUARDED = `import { define, field, frozen, setters } from "@attrs-ts/runtime";

@define
export class Loose {
  n: number = field({ validator: (n) => n > 0 });
  strict: number = field({ validator: (n) => n > 0, default: 1, onSet: setters.validate });
}

@frozen
export class Fixed {
  n: number;
}
`;

test('"onSet": false in the defaults leaves fields unguarded, unless they ask', () => {
  const project = makeProject({ "src/main.ts": GUARDED }, { compiler: "7", defaults: { onSet: false } });
  expect(project.attrsTs("build").output).toBe("");
  const script = `const loose = new (require("./out/main.js").Loose)({ n: 1 });
    loose.n = -1;
    console.log(Object.getOwnPropertyDescriptor(loose, "n").value);
    loose.strict = -1;`;
  const { stdout, stderr } = project.node("-e", script);
  expect(stdout).toBe("-1\n");
  expect(stderr).toContain("Loose.strict");
});

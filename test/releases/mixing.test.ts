// Classes from two releases extend and hold each other, across three packages, as they do within 0.1.1.
import { CASES, SOURCES } from "./generations";
import { build, load, type Release } from "./releases";
import { run, runAlike, type Script, type Subjects } from "./script";

type Output = Record<string, string>;

const NAMES = ["base", "middle", "top"];

function installed(outputs: Output[]) {
  const files = outputs.flatMap((output, at) =>
    Object.entries(output).map(([file, text]) => [`node_modules/${NAMES[at]}/${file}`, text]),
  );
  return Object.fromEntries(files);
}

const builds = new Map<string, Promise<Output[]>>();

/** Builds the packages in turn, each with its release and against the declarations of those before it. */
function buildChain(releases: Release[]): Promise<Output[]> {
  const buildLast = async () => {
    const earlier = releases.length > 1 ? await buildChain(releases.slice(0, -1)) : [];
    const files = { "src/index.ts": SOURCES[NAMES[earlier.length]], ...installed(earlier) };
    return [...earlier, await build(releases.at(-1)!, files, { declaration: true })];
  };
  if (!builds.has(releases.join())) builds.set(releases.join(), buildLast());
  return builds.get(releases.join())!;
}

function program(outputs: Output[], runtimes: Record<string, Release> = { ".": "today" }) {
  return load({ ...installed(outputs), "index.js": 'module.exports = require("top");' }, runtimes);
}

const subjects: Subjects = {};

beforeAll(async () => {
  const [old, today, newMiddle, oldMiddle] = await Promise.all([
    buildChain(["0.1.1", "0.1.1", "0.1.1"]),
    buildChain(["today", "today", "today"]),
    buildChain(["0.1.1", "today", "0.1.1"]),
    buildChain(["today", "0.1.1", "today"]),
  ]);
  subjects["0.1.1"] = program(old, { ".": "0.1.1" });
  // A package is rebuilt, or goes back to its old build, and the others are left as they are.
  for (let bits = 0; bits < 8; bits++) {
    const rebuilt = NAMES.filter((_, at) => bits & (1 << at));
    const outputs = NAMES.map((name, at) => (rebuilt.includes(name) ? today : old)[at]);
    subjects[`today's runtime, with ${rebuilt.join(" and ") || "nothing"} rebuilt`] = program(outputs);
  }
  subjects["each built against the other release's declarations, middle by today's"] = program(newMiddle);
  subjects["each built against the other release's declarations, middle by 0.1.1"] = program(oldMiddle);
  subjects["base keeps its own copy of the 0.1.1 runtime"] = program([old[0], newMiddle[1], today[2]], {
    ".": "today",
    "node_modules/base": "0.1.1",
  });
});

const OUTPUTS = ["String(a)", "a.toJSON()", "JSON.stringify(a)", "unstructure(a)", "asdict(a)", "astuple(a)"];
const COMPARISONS = [
  "[a.equals(b), b.equals(a), a.equals(evolve(a, {})), equals(a, b), new ValueSet([a, b, a]).size]",
  "a.hashCode && [a.hashCode(), b.hashCode()]",
  "a.compareTo && [a.compareTo(b), b.compareTo(a)]",
];

describe.each(CASES)("$name", ({ name, args, data, changes, assignments }) => {
  const make = (variable, list = args[0]) => `const ${variable} = new ${name}(${list})`;

  /** Also runs the script with validators off. It gives the results with them on. */
  function alike(...script: Script) {
    runAlike(["validators.setDisabled(true)", ...script], subjects);
    return runAlike(script, subjects);
  }

  const refused = (results: string[]) => results.map((result) => result.startsWith("throws"));
  const allButFirst = (list: unknown[]) => list.map((_, at) => at > 0);

  test("is constructed, described and written", () => {
    alike(`fields(${name}).map(fieldParts)`, make("a"), ...OUTPUTS, "a instanceof Error || inspect(a)");
    const results = args.map((list) => alike(make("a", list), "validate(a)")[0]);
    expect(refused(results)).toEqual(allButFirst(args));
  });

  test("is read", () => {
    const results = data.map((text) =>
      alike(
        `const given = ${text}`,
        `const a = structure(${name}, given)`,
        ...OUTPUTS,
        `tryStructure(${name}, given, { coerce: true, unknownKeys: "reject" })`,
        `structureList(${name}, [given, given])`,
        `fromJSON(${name}, JSON.stringify(given))`,
      ),
    );
    expect(refused(results.map((lines) => lines[1]))).toEqual(allButFirst(data));
  });

  test("is evolved and compared", () => {
    const results = changes.map((text) => alike(make("a"), `const b = evolve(a, ${text})`, "a", ...COMPARISONS)[1]);
    expect(refused(results)).toEqual(allButFirst(changes));
  });

  test("is assigned to", () => {
    const steps = assignments.flatMap((text) => [`a.${text}`, "[a, b]", "validate(a)"]);
    expect(refused(alike(make("a"), make("b"), ...steps).slice(0, 2))).toEqual([false, false]);
  });
});

test("a fault's path and the calls of the user's rules cross all three packages", () => {
  const data = '{ owner: { name: "Ada" }, last: { kind: "voucher", wallet: { owner: { name: "Bo", balance: 7 } } } }';
  for (const subject of Object.values(subjects)) {
    expect(run([`tryStructure(Bank, ${data}).error.issues.map((issue) => issue.path.join("."))`], subject)).toEqual([
      '["last.wallet.owner.balance"] after name("Ada") balance(0) Account postInit("Ada!") name("Bo") balance(7)',
    ]);
  }
});

import { figure, median, node, table, target, targets } from "./tools.mjs";

const OURS = "attrs-ts";
const HAND = "by-hand";
const PEERS = ["sury", "zod-compiled", "typia", "zod", "valibot", "effect", "class-validator"];
const SUBJECTS = [OURS, HAND, ...PEERS];

/** Sury hands back the arrays of its input where their elements need no change. */
const shares = (subject, model) => subject === "sury" && model === "shipment";

const BESIDE_HAND = {
  construct: "`new`",
  equals: "`equals`",
  hashCode: "`hashCode`",
  compareTo: "`compareTo`",
  evolve: "`evolve`",
  toPlain: "`unstructure`",
};
const HEADINGS = {
  parse: "parse",
  fromJSON: "from text",
  construct: "new",
  equals: "equals",
  hashCode: "hash",
  compareTo: "compare",
  evolve: "evolve",
  toPlain: "to plain",
};
const MODELS = { shipment: Object.keys(HEADINGS), flat: Object.keys(HEADINGS), union: ["parse"], webhooks: ["parse"] };

const FEATURES = {
  "types only": OURS,
  "an annotated parent": "attrs-features#subclass",
  "`@frozen`": "attrs-features#frozen",
  "two validators, `onSet: false`": "attrs-features#validated",
  "two validators, assignment guarded": "attrs-features#guarded",
};

const PROCESSES = 7;

/** Nanoseconds by subject: the median of several processes, as V8 does not compile the same way each time. */
async function measure(model, operation, subjects = SUBJECTS) {
  const { contest } = await import("./dist/contest.js");
  const rounds = [await contest(subjects, model, operation)];
  const best = Math.min(...rounds[0].values());
  // One process is enough for a subject that is far behind.
  const close = subjects.filter((subject) => rounds[0].get(subject) <= best * 2);
  while (rounds.length < PROCESSES) rounds.push(await contest(close, model, operation));
  const timesOf = (subject) => rounds.flatMap((round) => round.get(subject) ?? []);
  return Object.fromEntries(Array.from(rounds[0].keys(), (subject) => [subject, median(timesOf(subject))]));
}

function targetRows(model, results) {
  return Object.entries(results).map(([operation, times]) => {
    if (operation in BESIDE_HAND)
      return target(`${BESIDE_HAND[operation]} ÷ by hand, ${model}`, times[OURS] / times[HAND], 1.25);
    const [peer] = PEERS.filter((subject) => times[subject] && !shares(subject, model)).sort(
      (a, b) => times[a] - times[b],
    );
    const ratio = times[OURS] / times[peer];
    return operation === "parse"
      ? target(`\`structure\` ÷ ${peer}, ${model}`, ratio, 1.1)
      : target(`\`fromJSON\` ÷ \`JSON.parse\` and ${peer}, ${model}`, ratio, 1.05);
  });
}

function timesTable(title, columns) {
  const rows = SUBJECTS.map((subject) => [subject, ...Object.values(columns).map((times) => figure(times[subject]))]);
  return table(
    [title, ...Object.keys(columns)],
    rows.filter(([, ...cells]) => cells.some(Boolean)),
  );
}

async function featuresTable() {
  const subjects = Object.values(FEATURES);
  const columns = [await measure("flat", "parse", subjects), await measure("flat", "construct", subjects)];
  return table(
    ["attrs-ts, flat, ns", "parse", "new"],
    Object.entries(FEATURES).map(([name, subject]) => [name, ...columns.map((times) => figure(times[subject]))]),
  );
}

export async function runTime() {
  const results = {};
  for (const [model, operations] of Object.entries(MODELS)) {
    results[model] = {};
    for (const operation of operations) results[model][operation] = await measure(model, operation);
  }
  const headed = (model) =>
    Object.fromEntries(Object.entries(results[model]).map(([operation, times]) => [HEADINGS[operation], times]));
  const [ours, hand] = [OURS, HAND].map((subject) => Number(node(["--expose-gc", "dist/memory.js", subject])));
  const text = [
    targets([
      ...Object.entries(results).flatMap(([model, times]) => targetRows(model, times)),
      target("memory for a million instances ÷ by hand", ours / hand, 1.05),
    ]),
    timesTable("shipment, ns", headed("shipment")),
    timesTable("flat, ns", headed("flat")),
    timesTable("parse, ns", { union: results.union.parse, webhooks: results.webhooks.parse }),
    await featuresTable(),
  ].join("\n\n");
  return { text, chart: results.shipment.parse };
}

export function scaling() {
  const runs = Array.from({ length: 3 }, () => JSON.parse(node(["dist/scaling.js"])));
  return {
    text: targets(runs[0].map(([name], index) => target(name, median(runs.map((run) => run[index][1])), 12, figure))),
  };
}

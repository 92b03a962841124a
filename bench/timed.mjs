// Makes a section of rows that each divide one subject's time by that of the fastest of some others.
import { compileSubjects } from "./compile.mjs";
import { worseResult } from "./report.mjs";
import { effort, figure, FORMATS, median, table } from "./tools.mjs";

/** Each subject's module below src/. */
const MODULES = {
  "attrs-ts": "attrs/attrs-ts",
  "attrs-ts, `onSet: false`": "attrs/generated/order-unguarded",
  "attrs-ts, frozen": "attrs/generated/order-frozen",
  "attrs-ts, guarded": "attrs/generated/order-guarded",
  "attrs-ts, with a parent": "attrs/generated/order-parent",
  "attrs-ts, webhook types": "attrs/webhooks",
  "attrs-ts, `shape`": "attrs/shapes",
  "by hand": "others/by-hand",
  "zod compiled": "others/zod-compiled",
  zod: "others/zod",
  sury: "others/sury",
  typia: "others/typia",
  valibot: "others/valibot",
  effect: "others/effect",
  "class-validator": "others/class-validator",
};

/** A peer that takes this many times as long as the fastest in one process will not be the fastest in the next. */
const FAR_BEHIND = 1.5;

const formats = Object.keys(FORMATS);
const unique = (list) => [...new Set(list)];
const fastest = (subjects, times) => subjects.toSorted((a, b) => times[a] - times[b])[0];

/**
 * Nanoseconds by format and subject, for rows that share a model and an operation. A figure is the median of several
 * processes, as V8 does not compile the same way each time. One process is enough for a subject that decides no row.
 */
async function measure(rows, bystanders, { processes, turns }) {
  const { contest } = await import("./dist/esm/contest.js");
  const [{ model, operation }] = rows;
  const samples = Object.fromEntries(formats.map((format) => [format, {}]));
  const timesIn = (format) =>
    Object.fromEntries(Object.entries(samples[format]).map(([subject, list]) => [subject, median(list)]));

  const everyone = () => [...rows.flatMap(({ subject, against }) => [subject, ...against]), ...bystanders];
  const contenders = (format) => {
    const times = timesIn(format);
    const close = (against) => against.filter((peer) => times[peer] <= times[fastest(against, times)] * FAR_BEHIND);
    return rows.flatMap(({ subject, against }) => [subject, ...close(against)]);
  };
  for (let round = 0; round < processes; round++) {
    const subjectsIn = round === 0 ? everyone : contenders;
    const entries = formats.flatMap((format) =>
      unique(subjectsIn(format)).map((name) => ({ name, subject: MODULES[name], format })),
    );
    const times = await contest(entries, model, operation, turns);
    entries.forEach(({ name, format }, index) => (samples[format][name] ??= []).push(times[index]));
  }
  return Object.fromEntries(formats.map((format) => [format, timesIn(format)]));
}

function resultOf(row, timesByFormat) {
  const ratios = Object.entries(timesByFormat).map(([format, times]) => {
    const peer = fastest(row.against, times);
    return [format, { value: times[row.subject] / times[peer], peer: row.against.length > 1 ? peer : undefined }];
  });
  return worseResult(row, Object.fromEntries(ratios));
}

function timesTable(contests) {
  const lines = Object.entries(contests).flatMap(([title, times]) =>
    Object.keys(times.esm)
      .sort((a, b) => times.esm[a] - times.esm[b])
      .map((subject) => [title, subject, ...formats.map((format) => figure(times[format][subject]))]),
  );
  return table(["nanoseconds", "subject", ...Object.values(FORMATS)], lines, 2);
}

const titleOf = ({ model, operation }) => `${model}, ${operation}`;

/**
 * A row also has a `model`, an `operation`, a `subject`, and the subjects that it is held `against`. `bystanders`
 * names, by model, more subjects to time when the whole section runs. `chartOf` gets the times by contest.
 */
export function timedSection({ rows: allRows, bystanders = {}, chartOf }) {
  async function run(rows, { quick, whole }) {
    const compared = rows.flatMap(({ subject, against }) => [subject, ...against]);
    await compileSubjects(["contest", ...compared.map((name) => MODULES[name])]);
    const contests = {};
    for (const title of unique(rows.map(titleOf))) {
      const sharing = rows.filter((row) => titleOf(row) === title);
      const [{ model, operation }] = sharing;
      // Of the peers, only typia has a test that copies nothing.
      const others = (whole && !quick && operation !== "is" && bystanders[model]) || [];
      contests[title] = await measure(sharing, others, effort(quick));
    }
    return {
      results: rows.map((row) => resultOf(row, contests[titleOf(row)])),
      tables: [timesTable(contests)],
      chart: whole ? chartOf?.(contests) : undefined,
    };
  }
  return { rows: allRows, run };
}

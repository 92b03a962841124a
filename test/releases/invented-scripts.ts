// Invents what a program does with a class. It keeps clear of what 0.1.1 gets wrong: above all, it prints, compares
// and writes an instance only while every field holds a value of its type.
import fc from "fast-check";
import { type InventedClass, objectOf } from "./invented-classes";
import { access } from "./invented-fields";
import { type Mode, mostly } from "./invented-types";
import type { Script } from "./script";

const QUALITIES = ["good", "edge", "spoiled"] as const;

const memory = (quality: Mode["quality"]): Mode => ({ form: "memory", quality });

function forEachQuality<T>(make: (quality: Mode["quality"]) => fc.Arbitrary<T>) {
  return fc.oneof(...QUALITIES.map(make));
}

function outputs({ text, effects, isError }: InventedClass, name: string): Script {
  return [
    `String(${name})`,
    // An error prints its stack, which names files.
    ...(isError ? [] : [`inspect(${name})`]),
    `unstructure(${name})`,
    ...(effects ? [] : [`unstructure(${name}, { omitDefaults: true })`]),
    `${name}.toJSON()`,
    `fromJSON(${text}, JSON.stringify(${name}))`,
    `asdict(${name})`,
  ];
}

const COMPARISONS = [
  "[a.equals(a), a.equals(b), b.equals(a), a.equals({ ...a }), a.equals(null), equals([a], [b])]",
  "[a.hashCode?.(), b.hashCode?.()]",
  "a.compareTo && [a.compareTo(b), b.compareTo(a), a.lt(b), a.ge(b)]",
];

/** `a` is built from values of this quality. */
function constructing(invented: InventedClass, quality: Mode["quality"]) {
  return invented
    .args(memory(quality))
    .map((args) => [`const given = [${args}]`, `const a = new ${invented.text}(...given)`]);
}

function building(invented: InventedClass) {
  return forEachQuality((quality) =>
    constructing(invented, quality).map((start) => [
      ...start,
      "given",
      "validate(a)",
      ...(quality === "spoiled" ? [] : outputs(invented, "a")),
    ]),
  );
}

function comparing(invented: InventedClass) {
  const args = mostly(invented.args(memory("good")), invented.args(memory("edge")), 1);
  return fc
    .tuple(args, fc.option(args, { freq: 3 }))
    .map(([a, b]) => [
      `const a = new ${invented.text}(${a})`,
      `const b = new ${invented.text}(${b ?? a})`,
      ...COMPARISONS,
    ]);
}

function evolving(invented: InventedClass) {
  return forEachQuality((quality) => {
    const mode = memory(quality);
    const properties = invented.fields
      .filter((field) => field.key)
      .map((field) => ({ key: field.key!, values: field.input(mode), required: false }));
    const one = properties.map((property) => objectOf([{ ...property, required: true }], mode));
    return fc
      .tuple(constructing(invented, "good"), fc.oneof(objectOf(properties, mode), ...one.slice(0, 3), ...one.slice(-2)))
      .map(([start, changes]) => [
        ...start,
        `const givenChanges = ${changes}`,
        "const b = evolve(a, givenChanges)",
        "a",
        ...(quality === "spoiled" ? [] : COMPARISONS),
      ]);
  });
}

function assigning(invented: InventedClass) {
  return forEachQuality((quality) => {
    const assignments = invented.fields.flatMap(({ name, type, input }) =>
      [type.values, input].map((values) =>
        values(memory(quality)).map((value) => ({
          line: `a${access(name)} = ${value}`,
          typed: quality !== "spoiled" && values === type.values,
        })),
      ),
    );
    return fc
      .tuple(constructing(invented, "good"), fc.array(fc.oneof(...assignments), { minLength: 1, maxLength: 3 }))
      .map(([start, steps]) => [
        ...start,
        // The assignment must not reach another instance.
        `const b = new ${invented.text}(...given)`,
        ...steps.map(({ line }) => line),
        "[a, b]",
        "validate(a)",
        ...(steps.every(({ typed }) => typed)
          ? ["String(a)", "JSON.stringify(a)", "a.equals(b)", "evolve(a, {})"]
          : []),
      ]);
  });
}

function reading(invented: InventedClass) {
  const { text, values } = invented;
  return forEachQuality((quality) => {
    const options = fc.constantFrom("", "", "", ", {}", ', { unknownKeys: "reject" }', ', { unknownKeys: "strip" }');
    const plain = fc.tuple(values({ form: "json", quality }), options);
    const coerced = fc.tuple(values({ form: "text", quality }), fc.constant(", { coerce: true }"));
    return fc
      .tuple(mostly(plain, coerced, 4), fc.nat(3))
      .map(([[data, rest], extra]) => [
        `const given = ${data}`,
        `tryStructure(${text}, given${rest})`,
        `const a = structure(${text}, given${rest})`,
        "given",
        ...[[], outputs(invented, "a"), [`structureList(${text}, [given, given]${rest})`], ["evolve(a, {})"]][extra],
      ]);
  });
}

/** Turns validators off for a part of some scripts. */
function withSwitch(scripts: fc.Arbitrary<Script>) {
  const switched = fc
    .tuple(scripts, fc.nat(2), fc.nat(5))
    .map(([script, off, length]) =>
      script
        .toSpliced(off + length + 1, 0, "validators.setDisabled(false)")
        .toSpliced(off, 0, "validators.setDisabled(true)"),
    );
  return mostly<Script>(scripts, switched, 6);
}

export function scriptsFor(invented: InventedClass): fc.Arbitrary<Script> {
  const [built, read] = [building(invented), reading(invented)];
  return withSwitch(
    fc.oneof(built, built, read, read, read, comparing(invented), evolving(invented), assigning(invented)),
  );
}

// The parsers that the runtime has of its own, against independent ones. FUZZ_RUNS and FUZZ_SEED change the search.
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { decodeBase64, encodeBase64 } from "../../packages/runtime/src/formats/base64";
import { readTime } from "../../packages/runtime/src/formats/date";
import { splitKey } from "../../packages/runtime/src/formats/form-key";
import { findSyntaxFault, placeOf } from "../../packages/runtime/src/formats/json-syntax";
import { isLocalTime, timeZoneNamed, withOffset } from "../../packages/runtime/src/formats/time-zone";
import { damaged, fuzz, textOf } from "../support/fuzz";

function attempt(run) {
  try {
    return run();
  } catch {
    return undefined;
  }
}

describe("form keys", () => {
  const name = textOf("ab0_ é", 1, 3);
  const step = fc.oneof(
    name.map((text) => [text, `.${text}`]),
    textOf("ab0. ", 1, 3).map((text) => [text, `[${text}]`]),
    fc.constant([undefined, "[]"]),
  );
  const keys = fc.tuple(name, fc.array(step, { maxLength: 5 })).map(([first, steps]) => ({
    key: first + steps.map(([, text]) => text).join(""),
    steps: [first, ...steps.map(([value]) => value)],
  }));

  /** Takes steps off the end, where the product takes them off the start. */
  function oracle(key) {
    const steps: unknown[] = [];
    let rest = key;
    while ([..."[]."].some((mark) => rest.includes(mark))) {
      const bracketed = rest.endsWith("]");
      const start = rest.lastIndexOf(bracketed ? "[" : ".");
      const text = rest.slice(start + 1, bracketed ? -1 : undefined);
      if (start < 1 || text.includes("[") || text.includes("]") || (!bracketed && !text)) return [key];
      steps.unshift(text || undefined);
      rest = rest.slice(0, start);
    }
    return [rest, ...steps];
  }

  test("a key gives the steps that it was made of", () => {
    fuzz(keys, ({ key, steps }) => expect(splitKey(key)).toStrictEqual(steps));
  });

  test("any other text is split as a second parser does", () => {
    const texts = fc.oneof(
      textOf("a0.[]\n", 0, 8),
      damaged(
        keys.map(({ key }) => key),
        ".[]a",
      ),
    );
    fuzz(texts, (key) => expect(splitKey(key)).toStrictEqual(oracle(key)));
  });
});

describe("dates", () => {
  const padded = (min, max, width = 2) => fc.integer({ min, max }).map((value) => String(value).padStart(width, "0"));
  const joined = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
  const maybe = (text) => fc.oneof(fc.constant(""), text);
  const sign = fc.constantFrom("+", "-");
  const year = fc.oneof(padded(0, 9999, 4), joined(sign, padded(0, 280_000, 6)));
  const day = joined(year, "-", padded(0, 13), "-", padded(0, 32));
  const seconds = maybe(joined(":", padded(0, 60), maybe(joined(fc.constantFrom(".", ","), textOf("0189", 1, 9)))));
  const offset = joined(
    sign,
    padded(0, 24),
    maybe(fc.oneof(joined(":", padded(0, 60), maybe(joined(":", padded(0, 60)))), padded(0, 60))),
  );
  const zone = joined(fc.oneof(fc.constantFrom("Z", "z"), offset), maybe(fc.constant("[Europe/Paris]")));
  const dates = joined(
    day,
    maybe(joined(fc.constantFrom("T", "t", " "), padded(0, 24), ":", padded(0, 60), seconds, zone)),
  );

  /** Temporal needs a time, takes a leap second for the one before it, and has rules for annotations and long fractions. */
  function oracle(text) {
    if (/\d\d:\d\d:60/.test(text)) return undefined;
    const bare = text.replace(/(\[[^[\]]+\])+$/, "").replace(/([.,]\d{9})\d+/, "$1");
    const whole = /^[+-]?\d+-\d+-\d+$/.test(text) ? `${text}T00:00Z` : bare;
    return attempt(() => Temporal.Instant.from(whole).epochMilliseconds);
  }
  const timeOf = (text) => [readTime(text)].find((time) => typeof time === "number");

  test("a text of the documented form is read or refused as Temporal does", () => {
    fuzz(dates, (text) => expect(timeOf(text)).toBe(oracle(text)));
  });

  test("a damaged text is refused, or read as Temporal does", () => {
    fuzz(damaged(dates, "0129-+:.,TZz []/\0٣\u0154"), (text) =>
      expect([undefined, oracle(text)]).toContain(timeOf(text)),
    );
  });

  test("a local time is placed in its zone as Temporal does", () => {
    const zones = fc.constantFrom(...Intl.supportedValuesOf("timeZone"), "UTC");
    const moments = fc.integer({ min: -40, max: 70 }).map((years) => years * 31_556_952_000);
    const minutes = fc.integer({ min: -150, max: 150 });
    // Nearly all times are far from a change of the clocks, so these are taken around one.
    const times = fc.tuple(zones, moments, minutes).map(([name, moment, shift]) => {
      const start = Temporal.Instant.fromEpochMilliseconds(moment).toZonedDateTimeISO(name);
      const near = start.getTimeZoneTransition("previous") ?? start;
      return [name, near.toPlainDateTime().add({ minutes: shift })] as const;
    });
    fuzz(
      times,
      ([name, local]) => {
        const first = local.toZonedDateTime(name, { disambiguation: "earlier" });
        const text = withOffset(local.toString(), timeZoneNamed(name));
        expect(isLocalTime(local.toString())).toBe(true);
        expect(text && readTime(text)).toBe(
          first.toPlainDateTime().equals(local) ? first.epochMilliseconds : undefined,
        );
      },
      0.05,
    );
  });
});

describe("base64", () => {
  const bytes = fc.uint8Array({ maxLength: 40 });

  test("bytes are written as Node writes them, and read back", () => {
    fuzz(bytes, (given) => {
      expect(encodeBase64(given)).toBe(Buffer.from(given).toString("base64"));
      for (const form of ["base64", "base64url"] as const)
        expect(decodeBase64(Buffer.from(given).toString(form))).toEqual(given);
    });
  });

  test("any text is read or refused as atob does, but for spaces and the URL alphabet", () => {
    fuzz(damaged(bytes.map(encodeBase64), "=Az9+/-_ \n@[`{:é\u0141"), (text) => {
      const standard = text.replaceAll("-", "+").replaceAll("_", "/");
      const expected = text.includes(" ") ? undefined : attempt(() => atob(standard));
      const read = decodeBase64(text);
      expect(read && String.fromCharCode(...read)).toBe(expected);
    });
  });
});

describe("the JSON error locator", () => {
  const documents = fc
    .tuple(fc.jsonValue({ maxDepth: 3 }), fc.constantFrom("", " ", "\r\n", "\r"))
    .map(([value, space]) => JSON.stringify(value, null, space));
  const texts = damaged(documents, '{}[],:"\\/-+.01eEutn \n\t\0\u00a0\ud800');

  /** Where V8 gives up, if it says so. */
  function oracle(text) {
    try {
      return void JSON.parse(text);
    } catch ({ message }: any) {
      const position = / JSON at position (\d+)/.exec(message)?.[1];
      return { offset: message === "Unexpected end of JSON input" ? text.length : position && Number(position) };
    }
  }

  test("it finds a fault where JSON.parse does, or at the start of the same token", () => {
    fuzz(texts, (text) => {
      const [fault, expected] = [findSyntaxFault(text), oracle(text)];
      expect(!fault).toBe(!expected);
      if (!fault) return;
      const lines = text.slice(0, fault.offset).split(/\r\n|\r|\n/);
      expect(placeOf(text, fault.offset)).toBe(`line ${lines.length}, column ${lines.at(-1).length + 1}`);
      if (typeof expected!.offset !== "number") return;
      expect(fault.offset).toBeLessThanOrEqual(expected!.offset);
      expect(text.slice(fault.offset, expected!.offset)).toMatch(/^(".*|\\(u[\da-f]{0,3})?|[-+.\de]*|[a-z]{1,4})$/is);
    });
  });
});

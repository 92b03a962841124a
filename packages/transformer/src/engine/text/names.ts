const KEYWORDS =
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends " +
  "false finally for function if implements import in instanceof interface let new null package private protected " +
  "public return static super switch this throw true try typeof undefined var void while with yield " +
  "NaN Infinity globalThis require exports module";

const RESERVED = new Set(KEYWORDS.split(" "));

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Any text as an identifier: `content-type` gives `contentType`. */
export function toIdentifier(text: string): string {
  const [first = "value", ...rest] = text.match(/[\w$]+/g) ?? [];
  return (/^\d/.test(first) ? "_" : "") + first + rest.map(capitalise).join("");
}

/** Hands out identifiers that clash with nothing. */
export class Names {
  private readonly given = new Set<string>();

  constructor(private readonly isTaken: (name: string) => boolean = () => false) {}

  has(name: string): boolean {
    return this.given.has(name);
  }

  take(wish: string): string {
    const base = toIdentifier(wish);
    let name = base;
    for (let count = 2; RESERVED.has(name) || this.given.has(name) || this.isTaken(name); count++)
      name = `${base}${count}`;
    this.given.add(name);
    return name;
  }
}

import { fromJSON, frozen, structure } from "@attrs-ts/runtime";

@frozen
class NoteV1 {
  text: string;
  tags = "";
}

@frozen
class Note {
  readonly version = 2;
  body: string;
  tags: Set<string>;

  static beforeStructure(data: unknown): unknown {
    if (typeof data !== "object" || data === null || "version" in data) return data;
    const old = structure(NoteV1, data);
    return { body: old.text, tags: old.tags.split(" ").filter(Boolean) };
  }
}

const note = fromJSON(Note, '{ "text": "Buy tea", "tags": "home urgent" }');
console.log(JSON.stringify(note)); // → {"version":2,"body":"Buy tea","tags":["home","urgent"]}
console.log(fromJSON(Note, JSON.stringify(note)).equals(note)); // → true

try {
  fromJSON(Note, '{ "text": 7 }');
} catch (error) {
  console.log(String(error)); // → ValidationError: Note: NoteV1.text: expected string, got 7
}

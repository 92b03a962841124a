// A field's JSON key, worked out by the checker from the facts in `~attrs`, which every release has written as JSON text.

type Phantom<Instance> = "~attrs" extends keyof Instance
  ? Extract<Instance["~attrs" & keyof Instance], { spec: string }>
  : never;

type Above<Own> = Own extends { source: infer Source }
  ? Source
  : Own extends { parent: infer Parent }
    ? Parent
    : unknown;

/** The phantoms of a class and of those that it has its fields from, the nearest first. */
export type Line<Instance> = [Phantom<Instance>] extends [never]
  ? []
  : [Phantom<Instance>, ...Line<Above<Phantom<Instance>>>];

/** The facts of a field, as the text that follows its name. */
export type FactsOf<Phantoms, Name extends string> = Phantoms extends [{ spec: infer Spec }, ...infer Rest]
  ? Spec extends `${string}"fields":${string}{"name":"${Name}"${infer Facts}}${string}`
    ? Facts
    : FactsOf<Rest, Name>
  : "";

/** The value of a fact that is a string. */
export type TextIn<Facts, Fact extends string, Otherwise> = Facts extends `${string}"${Fact}":"${infer Text}"${string}`
  ? Text
  : Otherwise;

type OptionIn<
  Spec,
  Part extends string,
  Name extends string,
> = Spec extends `${string}"${Part}":{${infer Options}}${string}` ? TextIn<Options, Name, undefined> : undefined;

type RenameIn<Spec, Part extends string> = OptionIn<Spec, Part, "rename">;

/** The tag key of a class's family. A part is not of its source's family. */
export type TagOf<Phantoms> = Phantoms extends [{ spec: infer Spec }, ...infer Rest]
  ? OptionIn<Spec, "options", "tag"> extends string
    ? OptionIn<Spec, "options", "tag">
    : Phantoms extends [{ source: unknown }, ...unknown[]]
      ? undefined
      : TagOf<Rest>
  : undefined;

export type TagValueOf<Phantoms> = Phantoms extends [{ spec: infer Spec }, ...unknown[]]
  ? OptionIn<Spec, "options", "tagValue">
  : undefined;

/** What any class in the line says beats every project default, and the root's defaults beat a later project's. */
export type StyleOf<Phantoms, Default = undefined> = Phantoms extends [{ spec: infer Spec }, ...infer Rest]
  ? RenameIn<Spec, "options"> extends string
    ? RenameIn<Spec, "options">
    : StyleOf<Rest, RenameIn<Spec, "defaults"> extends string ? RenameIn<Spec, "defaults"> : Default>
  : Default;

type IsUpper<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;
type IsLower<Letter extends string> = Letter extends Uppercase<Letter> ? false : true;

type StartsWord<Before extends string, Letter extends string, Rest extends string> =
  IsUpper<Letter> extends false
    ? false
    : IsUpper<Before> extends true
      ? Rest extends `${infer Next}${string}`
        ? IsLower<Next>
        : false
      : Before extends `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
        ? true
        : IsLower<Before>;

/** `parseHTTPResponse2` gives `parse HTTP Response2`, as in the compiler's `renameKey`. */
type Words<
  Name extends string,
  Before extends string = "",
  Done extends string = "",
> = Name extends `${infer Letter}${infer Rest}`
  ? Letter extends "_" | "-" | " "
    ? Words<Rest, " ", Before extends " " ? Done : `${Done} `>
    : Words<Rest, Letter, StartsWord<Before, Letter, Rest> extends true ? `${Done} ${Letter}` : `${Done}${Letter}`>
  : Done;

type Joined<Text extends string, Gap extends string> = Text extends `${infer Word} ${infer Rest}`
  ? `${Word}${Gap}${Joined<Gap extends "" ? Capitalize<Rest> : Rest, Gap>}`
  : Text;

export type Renamed<Name extends string, Style> = Style extends undefined
  ? Name
  : Name extends `_${infer Bare}`
    ? `_${Renamed<Bare, Style>}`
    : Style extends "PascalCase"
      ? Capitalize<Joined<Words<Name>, "">>
      : Style extends "SCREAMING_SNAKE_CASE"
        ? Uppercase<Joined<Words<Name>, "_">>
        : Lowercase<Joined<Words<Name>, Style extends "kebab-case" ? "-" : "_">>;

/** A comment may stand between the two words. */
const CONST_ENUM = /\bconst\s*(?:\senum\b|\/[/*])/;

/**
 * To inline `const enum`s, a compiler works out the type behind every `a.b` that it emits. Generated code is full of
 * those, so a build turns that off where the program has no such enum.
 */
export function mayDeclareConstEnum(text: string): boolean {
  return CONST_ENUM.test(text);
}

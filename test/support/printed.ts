/** What a program's `// →` comments say that it prints. */
export function promisedLines(code: string) {
  return Array.from(code.matchAll(/\/\/ → ?(.*)/g), (match) => match[1].trim());
}

export function printedLines(output: string) {
  return output
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

import fs from "node:fs";
import path from "node:path";

const chromium = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((directory) => ["chromium", "chromium-browser"].map((name) => path.join(directory, name)))
  .find((file) => fs.existsSync(file));
if (!chromium) process.stderr.write("Skipped the browser tests: there is no chromium on PATH.\n");

export const browserTest = chromium ? test : test.skip;

/** Runs `steps` with a page in Chromium. */
export async function withPage(steps) {
  const browser = await require("playwright-core").chromium.launch({
    executablePath: chromium,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await steps(page);
  } finally {
    await browser.close();
  }
}

/** Waits until the page's `<output>` has a text, through any reload. */
export async function shown(page, text) {
  try {
    await page.locator("output", { hasText: text }).waitFor();
  } catch (error) {
    throw new Error(`The page never showed ${text}:\n${await page.textContent("body")}`, { cause: error });
  }
}

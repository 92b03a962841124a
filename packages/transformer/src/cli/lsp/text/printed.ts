import { helperKey, helpersIn, readable } from "../../../editor/printed.js";
import type { Exchange } from "../exchange.js";

/** Gives a function that tidies these printed types, or parts of them. `uri` is the file in which they are shown. */
export async function tidierFor(
  exchange: Exchange,
  uri: string,
  texts: readonly string[],
): Promise<(text: string) => string> {
  const { analyst, signer, log } = exchange.services;
  const helpers = [...new Set(texts.flatMap(helpersIn))];
  const writers = (helpers.length > 0 ? exchange.view.all : [])
    .map(({ offsets }) => offsets.signed)
    .filter(({ text }) => helpers.some((helper) => helperKey(text).includes(helperKey(helper))))
    .map(({ fileName }) => fileName);
  const meanings =
    writers.length > 0 && (await analyst.ask("meanings", signer.fileNameOf(uri), writers, helpers).catch(log));
  return (text) => readable([{ text }], (helper) => (meanings ? meanings.get(helper) : undefined))[0]?.text ?? "";
}

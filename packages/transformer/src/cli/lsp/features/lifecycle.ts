import type * as lsp from "vscode-languageserver-protocol";
import type { Feature } from "../exchange.js";

export const lifecycle: Feature = {
  async initialize(exchange, params: lsp.InitializeParams) {
    // The engine counts in UTF-16, which every editor must be able to do.
    const general = { ...params.capabilities.general, positionEncodings: ["utf-16"] };
    const result = await exchange.ask<lsp.InitializeResult>({
      ...params,
      capabilities: { ...params.capabilities, general },
    });
    // Visual Studio's own form of references is not translated, and it falls back on the standard one.
    return { ...result, capabilities: { ...result?.capabilities, _vs_referencesProvider: undefined } };
  },
};

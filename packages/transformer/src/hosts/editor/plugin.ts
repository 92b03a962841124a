// The tsserver plugin. The project's program holds the signed text of each annotated file, while the server and the
// editor know only the source. `text/` swaps one for the other; `features/` translate each request and its answer.
import type * as ts from "typescript";
import { Editor, type Feature } from "./editor.js";
import { completions } from "./features/completions.js";
import { decorations } from "./features/decorations.js";
import { diagnostics } from "./features/diagnostics.js";
import { fixes } from "./features/fixes.js";
import { help } from "./features/help.js";
import { navigation } from "./features/navigation.js";
import { refactorings } from "./features/refactorings.js";
import { references } from "./features/references.js";
import { rename } from "./features/rename.js";
import { syntax } from "./features/syntax.js";

const FEATURES: Feature[] = [
  syntax,
  diagnostics,
  completions,
  help,
  navigation,
  references,
  rename,
  decorations,
  fixes,
  refactorings,
];

/** The server calls `create` again, with our own service, each time that it reloads a tsconfig. */
const served = new WeakSet<ts.server.Project>();

export function createEditorPlugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create(info) {
      const { project, languageService, session } = info;
      // A host with no session, such as typescript-eslint, reads the program itself and would fix by signed positions.
      const isEditor = session && project.projectService.serverMode === typescript.LanguageServiceMode.Semantic;
      if (!isEditor || served.has(project)) return languageService;
      served.add(project);
      const editor = new Editor(typescript, info);
      return Object.assign({}, languageService, ...FEATURES.map((feature) => feature(editor))) as ts.LanguageService;
    },
  };
}

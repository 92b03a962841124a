import type * as ts from "typescript";
import { createClassicCompiler } from "../../adapters/classic/compiler.js";
import { createChecker } from "../../adapters/shared/checker.js";
import type { Compiler, Type } from "../../adapters/shared/compiler.js";
import { expandFile, mayBeAnnotated, type Checker, type SignedFile } from "../../engine/index.js";
import { crossFileFacts, type CrossFileFacts } from "../cross-file.js";
import { ImportGraph } from "../import-graph.js";
import { compilerPath } from "../paths.js";
import type { Expansion, Format, Project, Transpiled } from "../project.js";
import { needsProgram, transpile } from "../transpile.js";
import { UserError } from "../user-error.js";
import { SignedProgram } from "./signed-program.js";
import { classicTranspiler } from "./transpiler.js";

type TypeScript = typeof ts;

/** What holds for as long as one program does. */
interface Analysis {
  readonly compiler: Compiler;
  readonly checker: Checker<Type>;
  readonly graph: ImportGraph;
  readonly expansions: Map<SignedFile, Expansion>;
}

/** A project on TypeScript 5.9 or 6. The program is built when it is first needed. */
export class ClassicProject implements Project {
  private program: SignedProgram;
  private readonly analyses = new WeakMap<ts.Program, Analysis>();

  constructor(
    private readonly ts: TypeScript,
    readonly configFile: string,
  ) {
    this.program = new SignedProgram(ts, compilerPath(configFile));
    this.program.refresh();
  }

  fileNames(): readonly string[] {
    this.program.refresh();
    return this.program.config.parsed.fileNames;
  }

  expand(given: string, text?: string): Expansion | undefined {
    const fileName = compilerPath(given);
    if (text !== undefined && !mayBeAnnotated(fileName, text)) return undefined;
    this.program.refresh(fileName);
    const file = this.program.file(fileName, text);
    if (!file) throw new UserError(`${given} cannot be read.`);
    const { signed } = file;
    if (!signed) return undefined;

    const { checker, graph, expansions } = this.analysisOf(this.program.including(fileName));
    let expansion = expansions.get(signed);
    if (!expansion) {
      const configFiles = Array.from(this.program.config.texts.keys());
      expansion = {
        signed,
        expanded: expandFile(signed, checker),
        // It can be as long as the program, and only a host that watches or caches asks for it.
        get dependencies() {
          return [...graph.visibleFrom(fileName), ...configFiles];
        },
      };
      expansions.set(signed, expansion);
    }
    return expansion;
  }

  transpile(fileName: string, text: string, format: Format): Transpiled {
    const facts = this.crossFileFacts("transpile", compilerPath(fileName));
    return transpile(classicTranspiler(this.ts), this.program.config.parsed.options, { fileName, text, format, facts });
  }

  transpileKey(fileName: string): string {
    const facts = this.crossFileFacts("key", compilerPath(fileName));
    return JSON.stringify([this.ts.version, Array.from(this.program.config.texts.values()), facts]);
  }

  close(): void {
    this.program = new SignedProgram(this.ts, compilerPath(this.configFile));
  }

  private crossFileFacts(request: string, fileName: string): CrossFileFacts | undefined {
    // Each kind of request has a subject of its own, or the second for a file would pass for a rebuild.
    this.program.refresh(`${request} ${fileName}`);
    if (!needsProgram(fileName, this.program.config.parsed.options)) return undefined;
    return crossFileFacts(this.analysisOf(this.program.including(fileName)).compiler, fileName);
  }

  private analysisOf(program: ts.Program): Analysis {
    let analysis = this.analyses.get(program);
    if (!analysis) {
      const compiler = createClassicCompiler(this.ts, program);
      analysis = {
        compiler,
        checker: createChecker(compiler),
        graph: new ImportGraph(compiler),
        expansions: new Map(),
      };
      this.analyses.set(program, analysis);
    }
    return analysis;
  }
}

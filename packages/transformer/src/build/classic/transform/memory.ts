import { isDeepStrictEqual } from "node:util";
import type * as ts from "typescript";
import { createClassicChecker } from "../../../adapters/classic/checker.js";
import { classicModules } from "../../../adapters/classic/open-module.js";
import { checkFile, expandFile, mayHaveDiagnostics, signFile } from "../../../engine/index.js";
import type { Diagnostic, PluginOptions, Rewritten, SignedFile } from "../../../engine/index.js";
import { ChangeTracker } from "./changes.js";
import type { TypeScript } from "./internals.js";

/** The text that the compiler is to emit from, and the mistakes in the file's declarations. */
export interface Outcome extends Rewritten {
  readonly diagnostics: readonly Diagnostic[];
}

/** A host keeps one options object until the tsconfig changes. */
const memories = new WeakMap<ts.CompilerOptions, Memory>();

/** Runs the engine on one project, and at a rebuild only on the files that an edit can have reached. */
export class Memory {
  private signed = new Map<string, SignedFile>();
  private outcomes = new Map<string, Outcome>();
  private readonly changes = new ChangeTracker();

  private constructor(
    private readonly typescript: TypeScript,
    private readonly options: PluginOptions,
  ) {}

  static of(typescript: TypeScript, compilerOptions: ts.CompilerOptions, options: PluginOptions): Memory {
    const known = memories.get(compilerOptions);
    if (known?.typescript === typescript && isDeepStrictEqual(known.options, options)) return known;
    const memory = new Memory(typescript, options);
    // `-b` holds on to the options of every project, and builds each only once.
    if (!compilerOptions.tscBuild || compilerOptions.watch) memories.set(compilerOptions, memory);
    return memory;
  }

  /** The program's annotated files. One with a syntax error is left as it is, so its `define` throws. */
  sign(program: ts.Program): ReadonlyMap<string, SignedFile> {
    const open = classicModules(this.typescript, program.getCompilerOptions());
    const before = this.signed;
    this.signed = new Map();
    for (const file of program.getSourceFiles()) {
      const { fileName, text } = file;
      let signed = before.get(fileName);
      if (signed?.source !== text) {
        if (!mayHaveDiagnostics(fileName, text) || program.getSyntacticDiagnostics(file).length > 0) continue;
        this.typescript.setParentRecursive(file, false);
        signed = signFile(this.typescript, file, this.options, open);
      }
      if (signed) this.signed.set(fileName, signed);
    }
    return this.signed;
  }

  /** `program` holds what `sign` returned. Without `generate` the files are checked, and keep their signed text. */
  finish(program: ts.Program, generate: boolean): ReadonlyMap<string, Outcome> {
    const checker = createClassicChecker(this.typescript, program);
    const before = this.outcomes;
    // Should the engine throw, nothing from before these changes is left to be reused.
    this.outcomes = new Map();
    const isAffected = this.changes.advance(this.typescript, program);
    const run = (signed: SignedFile): Outcome =>
      generate ? expandFile(signed, checker) : { ...signed, diagnostics: checkFile(signed, checker).diagnostics };
    for (const [fileName, signed] of this.signed)
      this.outcomes.set(fileName, (!isAffected(fileName) && before.get(fileName)) || run(signed));
    return this.outcomes;
  }
}

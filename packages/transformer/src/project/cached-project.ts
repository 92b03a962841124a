import { mayBeAnnotated, type SignedFile } from "../engine/index.js";
import { crossFileFacts, shapeOutput, type CrossFileFacts } from "./cross-file.js";
import { declarationsOf } from "./declarations.js";
import { ImportGraph } from "./import-graph.js";
import type { Declarer, LiveProgram, Moment } from "./live-program.js";
import { compilerPath } from "./paths.js";
import type { Expansion, Format, Project, Transpiled } from "./project.js";
import { needsProgram, transpile } from "./transpile.js";

/** What holds for as long as one program does. */
interface Cache {
  readonly expansions: Map<SignedFile, Expansion>;
  readonly graph: ImportGraph;
  declarer?: Declarer;
}

/** A project on any compiler. It expands each file once for each state of the program. */
export class CachedProject implements Project {
  private readonly caches = new WeakMap<Moment, Cache>();

  constructor(
    readonly configFile: string,
    private readonly program: LiveProgram,
    private readonly compilerVersion: string,
  ) {
    try {
      program.refresh();
    } catch (error) {
      program.close();
      throw error;
    }
  }

  fileNames(): readonly string[] {
    return this.program.refresh().fileNames;
  }

  expand(given: string, text?: string): Expansion | undefined {
    const fileName = compilerPath(given);
    if (text !== undefined && !mayBeAnnotated(fileName, text)) return undefined;
    const signed = this.program.sign(fileName, text);
    return signed && this.expansionOf(signed, this.program.including(fileName));
  }

  transpile(given: string, text: string, format: Format): Transpiled {
    const fileName = compilerPath(given);
    const facts = this.crossFileFacts("transpile", fileName);
    return transpile(this.program.transpiler, this.program.settings.options, { fileName, text, format, facts });
  }

  transpileKey(fileName: string): string {
    const facts = this.crossFileFacts("key", compilerPath(fileName));
    return JSON.stringify([this.compilerVersion, this.program.settings.options, facts]);
  }

  transpileDependencies(given: string): readonly string[] {
    const fileName = compilerPath(given);
    const facts = this.crossFileFacts("dependencies", fileName);
    return facts && shapeOutput(facts) ? this.dependenciesOf(fileName) : this.program.settings.configFiles;
  }

  declarations(given: string, source: string): Transpiled {
    const fileName = compilerPath(given);
    this.program.refresh(`declarations ${fileName}`);
    const expansion = this.expand(fileName, source);
    const moment = this.program.including(fileName);
    const declarer = (this.cacheOf(moment).declarer ??= moment.declarer(
      new Map(moment.signedFiles().map((signed) => [signed.fileName, this.expansionOf(signed, moment).expanded])),
    ));
    return declarationsOf(declarer, fileName, source, expansion);
  }

  close(): void {
    this.program.close();
  }

  private expansionOf(signed: SignedFile, moment: Moment): Expansion {
    const { expansions } = this.cacheOf(moment);
    let expansion = expansions.get(signed);
    if (!expansion) {
      const dependenciesOf = (): string[] => this.dependenciesOf(signed.fileName);
      expansion = {
        signed,
        expanded: moment.expand(signed),
        // It can be as long as the program, and only a host that watches or caches asks for it.
        get dependencies() {
          return dependenciesOf();
        },
      };
      expansions.set(signed, expansion);
    }
    return expansion;
  }

  private crossFileFacts(request: string, fileName: string): CrossFileFacts | undefined {
    // Each kind of request has a subject of its own, or the second for a file would pass for a rebuild.
    const { options } = this.program.refresh(`${request} ${fileName}`);
    if (!needsProgram(fileName, options)) return undefined;
    return crossFileFacts(this.program.including(fileName).compiler, fileName);
  }

  /** It asks the current program, because TypeScript 7 lets go of an earlier one. */
  private dependenciesOf(fileName: string): string[] {
    const { graph } = this.cacheOf(this.program.including(fileName));
    return [...graph.visibleFrom(fileName), ...this.program.settings.configFiles];
  }

  private cacheOf(moment: Moment): Cache {
    let cache = this.caches.get(moment);
    if (!cache) this.caches.set(moment, (cache = { expansions: new Map(), graph: new ImportGraph(moment.compiler) }));
    return cache;
  }
}

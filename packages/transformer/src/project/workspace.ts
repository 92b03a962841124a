import path from "node:path";
import { nearestConfigFile, resolveConfigFile, withReferenced } from "./config-files.js";
import { openProject } from "./open.js";
import { compilerPath, isInstalled } from "./paths.js";
import type { Project } from "./project.js";
import { noConfigFile } from "./user-error.js";

/** Finds the project that a file belongs to, and keeps each project open. */
export class Workspace {
  private readonly projects = new Map<string, Project>();
  private readonly members = new Map<string, ReadonlySet<string>>();

  /** `tsconfig`, relative to `root`, takes the place of the tsconfig.json nearest to each file. */
  constructor(
    private readonly root: string,
    private readonly tsconfig?: string,
  ) {}

  projectOf(fileName: string): Project {
    const start = this.startFor(fileName);
    const candidates = withReferenced(start);
    return this.open(candidates.size === 1 ? start : this.choose(Array.from(candidates), compilerPath(fileName)));
  }

  /** The files of the root's project, and of all that it references. */
  fileNames(): string[] {
    const configFiles = withReferenced(this.startFor(path.join(this.root, "tsconfig.json")));
    return Array.from(configFiles).flatMap((each) => this.open(each).fileNames());
  }

  close(): void {
    for (const project of this.projects.values()) project.close();
    this.projects.clear();
    this.members.clear();
  }

  private startFor(fileName: string): string {
    if (this.tsconfig !== undefined) return resolveConfigFile(path.resolve(this.root, this.tsconfig));
    // An installed package's tsconfig often extends one that was not installed with it.
    const nearest = isInstalled(fileName) ? undefined : nearestConfigFile(path.dirname(fileName));
    const found = nearest ?? nearestConfigFile(this.root);
    if (found) return found;
    throw noConfigFile(path.dirname(fileName));
  }

  /** The first that includes the file. One that none includes goes to the first that is more than a list of references. */
  private choose(candidates: readonly string[], fileName: string): string {
    const list = (configFile: string): ReadonlySet<string> => {
      const names = new Set(this.open(configFile).fileNames().map(compilerPath));
      this.members.set(configFile, names);
      return names;
    };
    return (
      candidates.find((each) => (this.members.get(each) ?? list(each)).has(fileName)) ??
      // The file may be newer than the lists.
      candidates.find((each) => list(each).has(fileName)) ??
      candidates.find((each) => this.members.get(each)?.size) ??
      candidates[0]
    );
  }

  private open(configFile: string): Project {
    let project = this.projects.get(configFile);
    if (!project) this.projects.set(configFile, (project = openProject(configFile)));
    return project;
  }
}

// The two ways in which a build sees the disk differently from tsc.
import path from "node:path";
import type * as ts from "typescript";
import { VERSION } from "../../project/version.js";

/**
 * Build mode trusts a .tsbuildinfo that is newer than the sources. One that plain tsc or another release wrote stands
 * for other output, so it is made to look like that of another compiler version, which build mode does not trust.
 */
export function withOwnBuildInfo(system: ts.System): ts.System {
  const stamp = `,"attrsTs":"${VERSION}"}`;
  const version = /("version":"[^"]+)"(?:,"attrsTs":"[^"]+")?}$/;
  const isBuildInfo = (name: string, text: string): boolean =>
    !/\.([cm]?[jt]sx?|json|map)$/.test(name) && version.test(text.slice(-200));
  return {
    ...system,
    readFile(name, encoding) {
      const text = system.readFile(name, encoding);
      if (!text || !isBuildInfo(name, text) || text.endsWith(stamp)) return text;
      return text.replace(version, `$1 without attrs-ts ${VERSION}"}`);
    },
    writeFile: (name, text, byteOrderMark) =>
      system.writeFile(name, isBuildInfo(name, text) ? text.slice(0, -1) + stamp : text, byteOrderMark),
  };
}

/** Keeps all that is written in memory, where a project finds the declarations of those that it references. */
export function withoutWriting(system: ts.System): ts.System {
  const texts = new Map<string, string>();
  const times = new Map<string, Date>();
  const directories = new Set<string>();

  /** A workspace reaches its packages through links, and the end of the path may exist only here. */
  function realpath(name: string): string {
    const parent = path.dirname(name);
    if (parent === name || system.fileExists(name) || system.directoryExists(name)) {
      return path.resolve(system.realpath?.(name) ?? name);
    }
    return path.join(realpath(parent), path.basename(name));
  }

  return {
    ...system,
    realpath,
    readFile: (name, encoding) => texts.get(realpath(name)) ?? system.readFile(name, encoding),
    fileExists: (name) => system.fileExists(name) || texts.has(realpath(name)),
    directoryExists: (name) => system.directoryExists(name) || directories.has(realpath(name)),
    getModifiedTime: (name) => times.get(realpath(name)) ?? system.getModifiedTime?.(name),
    setModifiedTime: (name, time) => void times.set(realpath(name), time),
    createDirectory: (name) => void directories.add(realpath(name)),
    deleteFile: (name) => void texts.delete(realpath(name)),
    writeFile(name, text) {
      const key = realpath(name);
      texts.set(key, text);
      times.set(key, new Date());
      for (let up = path.dirname(key); !directories.has(up); up = path.dirname(up)) directories.add(up);
    },
  };
}

// Plain JavaScript, as the benchmark uses it too.
const fs = require("node:fs");
const path = require("node:path");

/** Installs a package in a project, as a link to its folder. */
exports.link = (directory, name, target) => {
  const place = path.join(directory, "node_modules", name);
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), place, "junction");
};

// Installs the large tools that test/hosts runs, and the SQLite of the example service. They are apart from the
// workspace, which the demo and an install from git bring in whole.
import { install } from "./pnpm.mjs";

install("test/tools");
// Where SQLite has to be compiled, optimising it takes minutes, and the example stores a few rows.
process.env.CFLAGS ??= "-O0";
process.env.CXXFLAGS ??= "-O0";
install("examples/service");

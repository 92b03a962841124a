// Installs the large tools that test/hosts runs, and the SQLite of the example service. They are apart from the
// workspace, which the demo and an install from git bring in whole.
import { install } from "./pnpm.mjs";

install("test/tools");
install("examples/service");

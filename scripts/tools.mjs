// Installs the large tools that test/hosts runs. They are apart from the workspace, which the demo and an install from
// git bring in whole.
import { install } from "./pnpm.mjs";

install("test/tools");

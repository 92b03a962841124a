import { shown } from "./browser.js";
import { PAUSED } from "./support.js";

/** A React component that keeps an instance in its state. */
export const HOT_VIEW = {
  "src/view.tsx": `"use client";
    import { useEffect, useState } from "react";
    import { accepts, Job } from "./job";
    export default function View() {
      const [job] = useState(() => new Job({ state: "idle" }));
      const [clicks, setClicks] = useState<number>();
      useEffect(() => setClicks((count) => count ?? 0), []);
      const text = \`first clicks=\${clicks} current=\${job instanceof Job} tries=\${job.tries} paused=\${accepts("paused")}\`;
      return <output onClick={() => setClicks((count = 0) => count + 1)}>{text}</output>;
    }`,
};

/** Edits the component, which must keep its state, and then the class and its distant type, which must not. */
export async function expectNoOldInstances(project, page) {
  const edit = (name, from, to) => project.write({ [name]: project.read(name).replace(from, to) });
  await shown(page, "first clicks=0 current=true tries=0 paused=false");
  await page.click("output");
  await shown(page, "first clicks=1");
  edit("src/view.tsx", "first", "second");
  await shown(page, "second clicks=1 current=true");
  edit("src/job.ts", "default: 0", "default: 5");
  await shown(page, "second clicks=0 current=true tries=5 paused=false");
  project.write(PAUSED);
  await shown(page, "second clicks=0 current=true tries=5 paused=true");
}

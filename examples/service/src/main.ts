import { start } from "./server.js";

const { url } = await start(process.env);
console.log(`The help desk is at ${url}/tickets`);

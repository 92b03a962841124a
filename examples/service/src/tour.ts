// Starts the service on a free port, and uses it as a client would.
import { start } from "./server.js";

const env = {
  DESK_PORT: "0",
  DESK_DB_FILE: ":memory:",
  DESK_API_KEY: "correct-horse",
  DESK_TIME_ZONE: "Europe/Paris",
  DESK_UPLOADS__MAX_BYTES: "100000",
  DESK_UPLOADS__TYPES: "text/plain, image/png",
};

await start({ ...env, DESK_API_KEY: "hunter2", DESK_DB_FILE: "" }).catch((error: Error) => console.log(error.message));
// → Settings.dbFile: missing, expected string (DESK_DB_FILE)
// → Settings.apiKey: must have a length of at least 12 (DESK_API_KEY)

const { url, stop } = await start(env);

async function send(method: string, path: string, body?: object, type = "application/json"): Promise<void> {
  const headers = new Headers({ authorization: `Bearer ${env.DESK_API_KEY}` });
  const isForm = body instanceof FormData;
  if (!isForm) headers.set("content-type", type);
  const response = await fetch(url + path, { method, headers, body: isForm ? body : JSON.stringify(body) });
  console.log(response.status, await response.text());
}

// Create. The columns `due` and `note` are NULL where the field is absent.
await send("POST", "/tickets", { title: " Printer jams ", source: { via: "mail", address: "ada@example.com" } });
// → 201 {"id":1,"title":"Printer jams","source":{"via":"mail","address":"ada@example.com"},"state":"open"}
await send("POST", "/tickets", {
  title: "No sound",
  source: { via: "call", phone: "5550100" },
  due: "2031-07-01T09:30Z",
});
// → 201 {"id":2,"title":"No sound","source":{"via":"call","phone":"5550100"},"state":"open","due":"2031-07-01T09:30:00.000Z"}
await send("POST", "/tickets", { id: 9, title: "?", source: { via: "mail", address: "ada" }, due: "2031-04-31" });
// → 400 {"source.address":["Enter an email address"],"due":["expected a day that exists, got \"2031-04-31\""],"id":["unknown key"],"title":["must have a length of at least 3, got \"?\""]}

// Update by a partial, then by a merge patch.
await send("PATCH", "/tickets/1", { state: "waiting", note: "Asked for a photo" });
// → 200 {"id":1,"title":"Printer jams","source":{"via":"mail","address":"ada@example.com"},"state":"waiting","note":"Asked for a photo"}
const MERGE = "application/merge-patch+json";
await send("PATCH", "/tickets/1", { note: null, source: { address: "grace@example.com" } }, MERGE);
// → 200 {"id":1,"title":"Printer jams","source":{"via":"mail","address":"grace@example.com"},"state":"waiting"}
await send("PATCH", "/tickets/2", { title: null, source: { via: "fax" } }, MERGE);
// → 400 {"title":["expected string, got null"],"source.via":["expected \"call\" | \"mail\", got \"fax\""]}
await send("PATCH", "/tickets/2", { id: 1 }, MERGE);
// → 400 {"id":["cannot be changed"]}
await send("PATCH", "/tickets/3", {});
// → 404 No such ticket

// List. One value fills the list of states, and a time with no zone is a time in Paris.
await send("GET", "/tickets?state=waiting&limit=");
// → 200 [{"id":1,"title":"Printer jams","replyTo":"mailto:grace@example.com"}]
await send("GET", "/tickets?dueBefore=2031-07-01T11:45");
// → 200 [{"id":2,"title":"No sound","replyTo":"tel:5550100"}]
await send("GET", "/tickets?dueBefore=2031-07-01T11:15");
// → 200 []
await send("GET", "/tickets?state=open&state=done&limit=500&dueBfore=2031-07-01");
// → 400 {"state.1":["expected \"closed\" | \"open\" | \"waiting\", got \"done\""],"dueBfore":["unknown key, did you mean \"dueBefore\"?"],"limit":["must be <= 100, got 500"]}

// Attach a file. A browser leaves out a checkbox that is not ticked, and sends "" for an empty input.
const form = new FormData();
form.set("caption", "");
await send("POST", "/tickets/1/attachments", form);
// → 400 {"file":["missing, expected File"]}
form.set("file", new File(["paper jam in tray 2"], "log.txt", { type: "text/plain" }));
await send("POST", "/tickets/1/attachments", form);
// → 201 {"name":"log.txt","caption":null,"confidential":0,"bytes":19}

stop();

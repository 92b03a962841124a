import { evolve, fieldErrors, fromForm, fromJSON, patch, registerSubclasses, shape } from "@attrs-ts/runtime";
import { ValidationError } from "@attrs-ts/runtime";
import { Hono, type Context } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { Attachment, Call, Mail, NewTicket, Source, TicketChanges, TicketFilter, type Ticket } from "./model.js";
import type { Settings } from "./settings.js";
import type { Store } from "./store.js";

registerSubclasses(Source, [Mail, Call]);

const Path = shape<{ id: number }>();
const MergePatch = shape<Record<string, unknown>>();

function refuse(key: string, message: string): never {
  throw new ValidationError("request", [{ path: [key], code: "validator", message }]);
}

export function createApp(store: Store, { apiKey, timeZone, uploads }: Settings): Hono {
  const app = new Hono();
  app.use(bearerAuth({ token: apiKey }), bodyLimit({ maxSize: uploads.maxBytes }));

  // Every handler lets a client's bad value throw, and this answers with the messages for each field.
  app.onError((error, c) => {
    if (error instanceof ValidationError) return c.json(fieldErrors(error), 400);
    if (error instanceof HTTPException) return error.getResponse();
    console.error(error);
    return c.json({}, 500);
  });

  function ticketOf(c: Context): Ticket {
    const ticket = store.find(fromForm(Path, c.req.param()).id);
    if (!ticket) throw new HTTPException(404, { message: "No such ticket" });
    return ticket;
  }

  app.post("/tickets", async (c) => {
    const ticket = store.save(fromJSON(NewTicket, await c.req.text()));
    return c.json(ticket, 201);
  });

  app.get("/tickets", (c) => {
    const filter = fromForm(TicketFilter, new URL(c.req.url).searchParams, { timeZone });
    return c.json(store.list(filter).map(({ id, title, source }) => ({ id, title, replyTo: source.replyTo() })));
  });

  // A merge patch reaches inside fields and removes them. A partial replaces the fields that it has.
  app.patch("/tickets/:id", async (c) => {
    const body = await c.req.text();
    const ticket = ticketOf(c);
    const isMergePatch = c.req.header("content-type")?.startsWith("application/merge-patch+json");
    const next = isMergePatch
      ? patch(ticket, fromJSON(MergePatch, body))
      : evolve(ticket, fromJSON(TicketChanges, body));
    if (next.id !== ticket.id) refuse("id", "cannot be changed");
    return c.json(store.save(next));
  });

  app.post("/tickets/:id/attachments", async (c) => {
    const form = await c.req.formData().catch(() => refuse("file", "must be sent in a multipart form"));
    const attachment = fromForm(Attachment, form);
    if (!uploads.types.includes(attachment.file.type)) refuse("file", `must be ${uploads.types.join(" or ")}`);
    return Response.json(await store.attach(ticketOf(c), attachment), { status: 201 });
  });

  return app;
}

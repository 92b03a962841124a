import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { field, frozen, schema, validators as v } from "@attrs-ts/runtime";
import { serve } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";

@frozen({ rename: "snake_case" })
class Line {
  sku: string;
  quantity: number = field({ validator: v.ge(1) });
}

@frozen({ rename: "snake_case", unknownKeys: "reject" })
class Order {
  deliverOn: Date;
  lines: Line[];

  get items(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }
}

const app = new Hono().post(
  "/orders",
  // Without the second function, the middleware's answer would repeat the request's body.
  sValidator("json", schema(Order), (result, c) => (result.success ? undefined : c.json(result.error, 400))),
  (c) => {
    const order = c.req.valid("json");
    return c.json({ items: order.items, year: order.deliverOn.getUTCFullYear() }, 201);
  },
);

const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
await once(server, "listening");

async function post(body: unknown): Promise<void> {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  console.log(response.status);
  for (const part of [await response.json()].flat()) console.log(JSON.stringify(part));
}

await post(new Order({ deliverOn: new Date("2031-04-30"), lines: [new Line({ sku: "tea", quantity: 2 })] }));
// → 201
// → {"items":2,"year":2031}

await post({ deliver_on: "2031-04-31", lines: [{ quantity: 0 }], coupon: "FREE" });
// → 400
// → {"path":["deliver_on"],"message":"expected a day that exists, got \"2031-04-31\""}
// → {"path":["lines",0,"sku"],"message":"missing, expected string"}
// → {"path":["lines",0,"quantity"],"message":"must be >= 1, got 0"}
// → {"path":["coupon"],"message":"unknown key"}

server.close();

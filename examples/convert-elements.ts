import { converters as c, field, frozen, structure } from "@attrs-ts/runtime";

@frozen
class Stop {
  name: string;
  minutes = 0;
}

@frozen
class Route {
  zones: number[] = field({ converter: c.each(c.toInt) });
  stops: Stop[] = field({ converter: c.each((data: object) => structure(Stop, data)) });
}

console.log(`${new Route({ zones: ["1", "2"], stops: [{ name: "Harbour" }] })}`);
// → Route(zones=[1, 2], stops=[Stop(name="Harbour", minutes=0)])

try {
  new Route({ zones: ["1", "two"], stops: [{ name: "Harbour" }, { minutes: 5 }] });
} catch (error) {
  console.log((error as Error).message);
  // → Route.zones[1]: must be an integer, got "two"
  // → Route.stops[1]: Stop.name: missing, expected string
}

import { field, frozen, structure, tryStructure, validators as v } from "@attrs-ts/runtime";

@frozen({ rename: "SCREAMING_SNAKE_CASE" })
class Settings {
  httpPort: number = field({ default: 8080, validator: v.le(65535) });
  verbose = false;
  allowedHosts: string[] = field({ default: "localhost", converter: (list: string) => list.split(",") });
  // `repr: false` keeps it out of text and errors, and `json: "read"` out of JSON.
  apiKey: string = field({ repr: false, json: "read", validator: v.minLen(12) });
}

// A shell would set these.
Object.assign(process.env, { HTTP_PORT: "3000", VERBOSE: "yes", ALLOWED_HOSTS: "a,b", API_KEY: "correct-horse" });

const settings = structure(Settings, process.env, { coerce: true });
console.log(settings.httpPort + 1, settings.apiKey.length); // → 3001 13
console.log(settings); // → Settings { httpPort: 3000, verbose: true, allowedHosts: [ 'a', 'b' ] }
console.log(`${settings}`); // → Settings(httpPort=3000, verbose=true, allowedHosts=["a", "b"])
console.log(JSON.stringify(settings)); // → {"HTTP_PORT":3000,"VERBOSE":true,"ALLOWED_HOSTS":["a","b"]}

const result = tryStructure(Settings, { HTTP_PORT: "80a", API_KEY: "hunter2" }, { coerce: true });
if (!result.ok) console.log(result.error.message);
// → Settings.HTTP_PORT: expected number, got "80a"
// → Settings.API_KEY: must have a length of at least 12

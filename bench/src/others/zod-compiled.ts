import { compile } from "zod";
import { zodSubject } from "./zod-schemas.js";

export const subject = zodSubject((schema) => compile(schema, { strict: true }));

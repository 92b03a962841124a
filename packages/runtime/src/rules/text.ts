import { misuse } from "../errors/misuse.js";
import { isEmail, isUrl, isUuid } from "../formats/identifiers.js";
import { defineTest, type Test } from "./check.js";

/** The string must be an address that HTML's email input accepts. */
export function email(): Test<string> {
  return defineTest("email", {}, isEmail, () => "be an email address");
}

/** The string must be 32 hexadecimal digits in groups of 8, 4, 4, 4 and 12. Any version and either case passes. */
export function uuid(): Test<string> {
  return defineTest("uuid", {}, isUuid, () => "be a UUID");
}

/** The string must be an absolute URL with one of the protocols, which are `http` and `https` unless others are given. */
export function url(options?: { readonly protocols?: readonly string[] | undefined }): Test<string> {
  const given: unknown = options?.protocols ?? ["http", "https"];
  const isName = (name: unknown): boolean => typeof name === "string" && /^[a-z][a-z\d+.-]*:?$/i.test(name);
  if (!Array.isArray(given) || given.length === 0 || !given.every(isName)) {
    throw misuse('url() needs a list of one or more protocols, such as ["https"]');
  }
  const protocols = given.map((name: string) => name.replace(":", "").toLowerCase());
  return defineTest(
    "url",
    { protocols: [...protocols] },
    (value) => isUrl(value, protocols),
    () => `be a URL with the protocol ${protocols.join(" or ")}`,
  );
}

/** A fault in the user's set-up or input. Its message says all there is to say, so no stack is shown. */
export class UserError extends Error {
  override readonly name = "attrs-ts";
}

export function noConfigFile(directory: string): UserError {
  return new UserError(`There is no tsconfig.json in ${directory} or above it. Run \`attrs-ts init\`.`);
}

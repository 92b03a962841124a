/** A fault in the user's set-up or input. Its message says all there is to say, so no stack is shown. */
export class UserError extends Error {
  override readonly name = "attrs-ts";
}

/** For a host in which nothing catches the error, so that Node prints its stack. */
export function withoutStack(error: unknown): unknown {
  if (error instanceof UserError) error.stack = `${error.name}: ${error.message}`;
  return error;
}

export function noConfigFile(directory: string): UserError {
  return new UserError(`There is no tsconfig.json in ${directory} or above it. Run \`attrs-ts init\`.`);
}

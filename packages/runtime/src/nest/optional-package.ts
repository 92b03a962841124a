// Nest ends the process when class-validator or class-transformer is missing. An application whose classes are all
// annotated needs neither, so they are loaded here, where a missing one gives `undefined`.

function isMissing(error: unknown): boolean {
  return /MODULE_NOT_FOUND$/.test(String((error as { code?: unknown } | undefined)?.code));
}

/** Loads once. Nest 12 awaits the result, while Nest 11 takes it for the package, so it gains the package's members. */
function optionalPackage<Package extends object>(load: () => Promise<Package>): () => Promise<Package | undefined> {
  let loading: Promise<Package | undefined> | undefined;
  return () =>
    (loading ??= load().then(
      (loaded) => (Object.assign(loading as object, loaded), loaded),
      (error: unknown) => (isMissing(error) ? undefined : Promise.reject(error)),
    ));
}

export const classValidator = optionalPackage<object>(() => import("class-validator"));

export const classTransformer = optionalPackage<object>(() => import("class-transformer"));

import type { INestApplication } from "@nestjs/common";
import { SwaggerModule, type OpenAPIObject, type SwaggerDocumentOptions } from "@nestjs/swagger";
import { annotatedModels, handlersOf } from "./routes.js";
import { describeModels } from "./describe-models.js";
import { withMarkers } from "./parameters.js";

/**
 * `SwaggerModule.createDocument`, which also describes annotated classes: in a request as they are read, and in a reply
 * as they are written. Each must say `jsonSchema: true`.
 */
export function createDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, "paths">,
  options: SwaggerDocumentOptions = {},
): OpenAPIObject {
  const handlers = handlersOf(app);
  const [document, markers] = withMarkers(handlers, () => SwaggerModule.createDocument(app, config, options));
  // Swagger's compiler plugin stores its metadata during the scan, so the search comes after it.
  const settings = Reflect.ownKeys(config).map((key) => config[key as keyof typeof config]);
  return describeModels(document, annotatedModels(handlers, [options.extraModels, settings]), markers);
}

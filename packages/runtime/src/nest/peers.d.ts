// What this folder uses of its optional peers, so that the runtime builds without them. This file is not published: a
// user's compiler sees the real declarations, and test/nest compiles against those.

declare module "@nestjs/common" {
  export interface ArgumentMetadata {
    readonly type: "body" | "query" | "param" | "custom";
    readonly metatype?: unknown;
    readonly data?: string | undefined;
  }
  export interface ValidationError {
    property: string;
    constraints?: Record<string, string>;
    children?: ValidationError[];
  }
  export interface ValidationPipeOptions {
    whitelist?: boolean;
    forbidNonWhitelisted?: boolean;
    stopAtFirstError?: boolean;
    expectedType?: unknown;
    validatorPackage?: object;
    transformerPackage?: object;
  }
  export class ValidationPipe {
    protected validatorOptions: ValidationPipeOptions;
    protected expectedType: unknown;
    protected exceptionFactory: (errors: ValidationError[]) => unknown;
    constructor(options?: ValidationPipeOptions);
    protected toValidate(metadata: ArgumentMetadata): boolean;
    transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown>;
  }

  export type ExecutionContext = object;
  export type CallHandler = object;
  export type PlainLiteralObject = Record<string, unknown>;
  export interface ClassSerializerInterceptorOptions {
    transformerPackage?: object;
  }
  export interface ClassSerializerContextOptions {
    type?: unknown;
  }
  export class ClassSerializerInterceptor {
    constructor(reflector: unknown, defaultOptions?: ClassSerializerInterceptorOptions);
    intercept(context: ExecutionContext, next: CallHandler): unknown;
    transformToPlain(value: unknown, options: ClassSerializerContextOptions): PlainLiteralObject;
  }

  export interface INestApplication {
    get(token: unknown): unknown;
  }
  export function Optional(): (target: object, key: undefined, index: number) => void;
}

declare module "@nestjs/swagger" {
  import type { INestApplication } from "@nestjs/common";

  export interface OpenAPIObject {
    openapi: string;
    paths: object;
    components?: { schemas?: object };
  }
  export interface SwaggerDocumentOptions {
    extraModels?: unknown[];
  }
  export const SwaggerModule: {
    createDocument(
      app: INestApplication,
      config: Omit<OpenAPIObject, "paths">,
      options?: SwaggerDocumentOptions,
    ): OpenAPIObject;
  };
}

declare module "class-validator" {}

declare module "class-transformer" {
  export const TransformationType: { readonly PLAIN_TO_CLASS: number; readonly CLASS_TO_PLAIN: number };
  export function Exclude(): (prototype: object, key: string) => void;
}

declare module "class-transformer/cjs/TransformOperationExecutor.js" {
  export class TransformOperationExecutor {
    constructor(direction: number, options: object);
    transform(source: unknown, value: unknown, type: unknown, ...rest: unknown[]): unknown;
  }
}

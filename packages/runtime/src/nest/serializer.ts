import {
  ClassSerializerInterceptor,
  Optional,
  type CallHandler,
  type ClassSerializerContextOptions,
  type ClassSerializerInterceptorOptions,
  type ExecutionContext,
  type PlainLiteralObject,
} from "@nestjs/common";
import { classTransformer } from "./optional-package.js";
import { writePlainly, writerThrough, type ReplyWriter } from "./write-reply.js";

type Intercepted = ReturnType<ClassSerializerInterceptor["intercept"]>;

const writers = new WeakMap<object, Promise<ReplyWriter>>();

/** One writer serves all the serializers of a package, as a request-scoped one is made again and again. */
async function writerFor(loading: unknown): Promise<ReplyWriter> {
  const transformer = (await loading) as Parameters<typeof writerThrough>[0] | undefined;
  if (!transformer) return writePlainly;
  if (!writers.has(transformer)) writers.set(transformer, writerThrough(transformer));
  return writers.get(transformer) as Promise<ReplyWriter>;
}

/** Nest's `ClassSerializerInterceptor`, which writes annotated instances by their own rules wherever they are. */
export class AttrsSerializer extends ClassSerializerInterceptor {
  static {
    // A subclass does not inherit this mark, which `useClass` and `@UseInterceptors` need.
    Optional()(this, undefined, 1);
  }

  private readonly writer: Promise<ReplyWriter>;
  private write: ReplyWriter | undefined;

  constructor(reflector: unknown, options: ClassSerializerInterceptorOptions = {}) {
    const transformerPackage = options.transformerPackage ?? classTransformer();
    super(reflector, { ...options, transformerPackage } as ClassSerializerInterceptorOptions);
    this.writer = writerFor(transformerPackage).then((write) => (this.write = write));
  }

  override intercept(context: ExecutionContext, next: CallHandler): Intercepted {
    // Nest awaits the result, though the declarations of Nest 11 do not say so.
    return this.writer.then(() => super.intercept(context, next)) as Intercepted;
  }

  override transformToPlain(value: unknown, options: ClassSerializerContextOptions): PlainLiteralObject {
    if (!this.write) throw new TypeError("AttrsSerializer was asked to write before it had loaded class-transformer.");
    return (value && this.write(value, options)) as PlainLiteralObject;
  }
}

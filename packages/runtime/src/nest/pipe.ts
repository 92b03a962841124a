import { Optional, ValidationPipe, type ArgumentMetadata, type ValidationPipeOptions } from "@nestjs/common";
import { annotatedClassOf, isAnnotatedClass } from "../describe/annotated.js";
import { tryFromForm } from "../forms/from-form.js";
import { tryStructure } from "../json/structure.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { ClassOf } from "../types/field.js";
import { errorTree, type Refusal } from "./error-tree.js";
import { classTransformer, classValidator } from "./optional-package.js";
import { ownSchema } from "./own-schema.js";

export interface AttrsPipeOptions extends Omit<ValidationPipeOptions, "expectedType"> {
  /** The class or the shape to read, in the place of the parameter's declared type. */
  expectedType?: ValidationPipeOptions["expectedType"] | ClassOf;
}

type Outcome = { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Refusal[] };

/** The schema that built a value. A global pipe and a route's own are both given the parameter's schema. */
const builders = new WeakMap<object, object>();

async function validateOnce(schema: { validate(value: unknown): unknown }, value: unknown): Promise<Outcome> {
  if (builders.get(value as object) === schema) return { value };
  const outcome = (await schema.validate(value)) as Outcome;
  if (!outcome.issues && typeof outcome.value === "object" && outcome.value) builders.set(outcome.value, schema);
  return outcome;
}

/** Nest's `ValidationPipe`, which also builds checked instances of annotated classes. */
export class AttrsPipe extends ValidationPipe {
  static {
    // A subclass does not inherit this mark, which `useClass` needs.
    Optional()(this, undefined, 0);
  }

  private readonly packages: readonly unknown[];

  constructor(options: AttrsPipeOptions = {}) {
    const packages = {
      validatorPackage: options.validatorPackage ?? classValidator(),
      transformerPackage: options.transformerPackage ?? classTransformer(),
    };
    super({ ...options, ...packages } as ValidationPipeOptions);
    this.packages = Object.values(packages);
  }

  override async transform(value: unknown, given: ArgumentMetadata): Promise<unknown> {
    const metadata = this.expectedType ? { ...given, metatype: this.expectedType } : given;
    const schema = ownSchema(metadata as object);
    if (schema) return this.settle(await validateOnce(schema, value), metadata);
    if (this.toValidate(metadata)) {
      const { metatype } = metadata;
      if (isAnnotatedClass(metatype)) return this.settle(this.read(metatype, value, metadata), metadata);
      if ((await Promise.all(this.packages)).includes(undefined)) {
        throw new TypeError(
          `AttrsPipe cannot check ${(metatype as { name?: string }).name}. ` +
            "Annotate it with @define, or install class-validator and class-transformer.",
        );
      }
    }
    return super.transform(value, given);
  }

  private read(Class: AnnotatedClass, value: unknown, { type }: ArgumentMetadata): Outcome {
    // An earlier pipe has built it, and a second reading would convert its values again.
    if (annotatedClassOf(value) === Class) return { value };
    const { whitelist, forbidNonWhitelisted } = this.validatorOptions;
    const read = type === "query" || type === "param" ? tryFromForm : tryStructure;
    // Nest takes an absent value for an object with no keys. A shape's own type says whether it may be absent.
    const result = read(Class as unknown as ClassOf, Class["~is"] ? value : (value ?? {}), {
      unknownKeys: whitelist && forbidNonWhitelisted ? "reject" : undefined,
    });
    return result.ok ? result : result.error;
  }

  private async settle(outcome: Outcome, { data, type }: ArgumentMetadata): Promise<unknown> {
    if (!outcome.issues) return outcome.value;
    const subject = typeof data === "string" && data ? data : type;
    throw await this.exceptionFactory(errorTree(outcome.issues, subject, this.validatorOptions.stopAtFirstError));
  }
}

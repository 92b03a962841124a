import "reflect-metadata";
import { plainToInstance, Transform, Type } from "class-transformer";
import {
  ArrayNotEmpty,
  IsBoolean,
  IsDate,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  IsOptional,
  IsPositive,
  IsString,
  Length,
  Matches,
  Max,
  Min,
  ValidateBy,
  ValidateNested,
  validateSync,
} from "class-validator";
import { EMAIL, SKU, type Subject } from "../models.js";

const HasStringValues = (): PropertyDecorator =>
  ValidateBy({
    name: "hasStringValues",
    validator: { validate: (value: object) => Object.values(value ?? {}).every((item) => typeof item === "string") },
  });

class Gift {
  @IsString() note!: string;
  @IsBoolean() wrap!: boolean;
}

class Customer {
  @Length(1, 80) name!: string;
  @Matches(EMAIL) email!: string;
  @IsOptional() @IsString() phone?: string;
}

class Line {
  @Matches(SKU) sku!: string;
  @IsInt() @Min(1) @Max(999) quantity!: number;
  @IsNumber() @Min(0) price!: number;
}

class Order {
  @IsInt() @IsPositive() id!: number;
  @IsIn(["open", "paid"]) state = "open";
  @Transform(({ value }): unknown => (typeof value === "string" ? new Date(value) : value)) @IsDate() placed!: Date;
  @IsObject() @ValidateNested() @Type(() => Customer) customer!: Customer;
  @ArrayNotEmpty() @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
  @IsOptional() @ValidateNested() @Type(() => Gift) gift?: Gift;
  @IsObject() @HasStringValues() labels!: Record<string, string>;
}

export const subject: Subject = {
  order: {
    parse(data) {
      const order = plainToInstance(Order, data);
      if (validateSync(order, { whitelist: true }).length > 0) throw new TypeError("invalid");
      return order;
    },
    refuse: (data) => validateSync(plainToInstance(Order, data), { whitelist: true }),
  },
};

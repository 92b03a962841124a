import "reflect-metadata";
import { instanceToPlain, plainToInstance, Type } from "class-transformer";
import {
  IsArray,
  IsBoolean,
  IsIn,
  IsNumber,
  IsOptional,
  IsString,
  ValidateNested,
  validateSync,
} from "class-validator";
import type { Operations, Subject } from "../models.js";

class Place {
  @IsString() street!: string;
  @IsString() city!: string;
  @IsString() zip!: string;
}

class Parcel {
  @IsString() code!: string;
  @IsNumber() grams!: number;
  @IsBoolean() fragile!: boolean;
  @IsArray() @IsString({ each: true }) tags!: string[];
}

class Shipment {
  @IsString() id!: string;
  @IsIn(["new", "sent", "lost"]) status!: string;
  @IsNumber() price!: number;
  @IsBoolean() express!: boolean;
  @IsOptional() @IsString() note!: string | null;
  @ValidateNested() @Type(() => Place) from!: Place;
  @ValidateNested() @Type(() => Place) to!: Place;
  @IsArray() @ValidateNested({ each: true }) @Type(() => Parcel) parcels!: Parcel[];
}

class Flat {
  @IsNumber() id!: number;
  @IsString() name!: string;
  @IsString() email!: string;
  @IsNumber() score!: number;
  @IsBoolean() active!: boolean;
}

function operations(Class: new () => object): Operations<object> {
  return {
    parse(data) {
      const instance = plainToInstance(Class, data);
      if (validateSync(instance, { whitelist: true }).length > 0) throw new TypeError("invalid");
      return instance;
    },
    toPlain: (value) => instanceToPlain(value),
  };
}

export const subject: Subject = { shipment: operations(Shipment), flat: operations(Flat) };

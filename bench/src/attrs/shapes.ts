import { is, shape, structure } from "@attrs-ts/runtime";
import type { Shipment, Subject } from "../models.js";

const ShipmentShape = shape<Shipment>();

export const subject: Subject = {
  shipment: { parse: (data) => structure(ShipmentShape, data), is: (value) => is(ShipmentShape, value) },
};

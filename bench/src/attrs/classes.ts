import { define } from "@attrs-ts/runtime";

@define({ hash: true, order: true })
export class Place {
  street: string;
  city: string;
  zip: string;
}

@define({ hash: true, order: true })
export class Parcel {
  code: string;
  grams: number;
  fragile: boolean;
  tags: string[];
}

@define({ hash: true, order: true })
export class Shipment {
  id: string;
  status: "new" | "sent" | "lost";
  price: number;
  express: boolean;
  note: string | null;
  from: Place;
  to: Place;
  parcels: Parcel[];
}

@define({ hash: true, order: true })
export class Flat {
  id: number;
  name: string;
  email: string;
  score: number;
  active: boolean;
}

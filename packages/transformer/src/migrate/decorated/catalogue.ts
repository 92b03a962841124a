// What each decorator of class-validator demands. Each has a predicate of the same name, which takes the value and
// then the decorator's arguments.

export type Kind = "string" | "number" | "boolean" | "array" | "date" | "object";

export interface Demand {
  /** The only kind of value that it passes, if there is one. */
  readonly kind: Kind | undefined;
  /** How many arguments come before the validation options. */
  readonly arity: number;
}

const GROUPS: readonly (readonly [Kind | undefined, number, string])[] = [
  [
    "string",
    0,
    `IsString IsAscii IsBIC IsBase32 IsBase58 IsBooleanString IsBtcAddress IsCreditCard IsDataURI IsEAN
     IsEthereumAddress IsFirebasePushId IsFullWidth IsHSL IsHalfWidth IsHexColor IsHexadecimal IsISIN IsISO31661Alpha2
     IsISO31661Alpha3 IsISO31661Numeric IsISO4217CurrencyCode IsISO6391 IsISRC IsJSON IsJWT IsLatLong IsLocale
     IsLowercase IsMagnetURI IsMilitaryTime IsMimeType IsMongoId IsMultibyte IsOctal IsPort IsRFC3339 IsSemVer
     IsSurrogatePair IsTimeZone IsUppercase IsVariableWidth`,
  ],
  [
    "string",
    1,
    `Contains NotContains IsAlpha IsAlphanumeric IsBase64 IsCurrency IsDateString IsDecimal IsEmail IsFQDN IsHash IsIP
     IsISBN IsISO8601 IsISSN IsIdentityCard IsNumberString IsPassportNumber IsPhoneNumber IsPostalCode IsRgbColor
     IsStrongPassword IsTaxId IsUUID IsUrl MaxLength MinLength`,
  ],
  ["string", 2, "IsByteLength IsMobilePhone Length Matches"],
  ["number", 0, "IsInt IsNegative IsPositive"],
  ["number", 1, "IsDivisibleBy IsNumber Max Min"],
  ["boolean", 0, "IsBoolean"],
  ["array", 0, "IsArray ArrayNotEmpty"],
  ["array", 1, "ArrayContains ArrayNotContains ArrayMaxSize ArrayMinSize ArrayUnique"],
  ["date", 0, "IsDate"],
  ["date", 1, "MaxDate MinDate"],
  ["object", 0, "IsObject"],
  ["object", 1, "IsNotEmptyObject"],
  [undefined, 0, "IsDefined IsEmpty IsNotEmpty IsLatitude IsLongitude"],
  [undefined, 1, "Equals NotEquals IsEnum IsIn IsNotIn"],
];

export const DEMANDS: ReadonlyMap<string, Demand> = new Map(
  GROUPS.flatMap(([kind, arity, names]) => names.split(/\s+/).map((name) => [name, { kind, arity }] as const)),
);

export function predicateOf(decorator: string): string {
  return decorator === "IsUrl" ? "isURL" : decorator[0].toLowerCase() + decorator.slice(1);
}

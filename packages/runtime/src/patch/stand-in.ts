// Generated code reads and copies a class by calling the constructor of `this`. A stand-in for it catches the values.
import { recordOf } from "../describe/annotated.js";
import { listFaults, relink } from "../errors/faults.js";
import { CODE } from "../json/more-checks.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Reading } from "../types/reading.js";
import type { DescribedClass, Values } from "../types/record.js";
import type { Table } from "../types/table.js";

type ClassReader = (data: unknown, reading: Reading, key: undefined, depth: number, readers: unknown) => unknown;

export class StandIn {
  private readonly Catcher: DescribedClass;
  private readonly reader: ClassReader;
  private caught: Values | undefined;

  constructor(private readonly Class: AnnotatedClass) {
    const take = (init: Values): void => {
      // Reading `~via` shows that the options object has arrived.
      void init["~via"];
      this.caught = init;
    };
    // It has no `beforeStructure` and runs no validator. `CODE` has it constructed even after a fault.
    this.Catcher = class {
      constructor(...values: Values[]) {
        take(values[values.length - 1]);
      }

      static "~class"(): Table {
        return { ...(recordOf(Class) as Table), checks: CODE };
      }
    };
    this.reader = Class["~read"] as ClassReader;
  }

  /**
   * The options object that `structure` would construct from. The faults that it adds have field names for keys. Code
   * from 0.1 may give nothing after a fault.
   */
  read(data: Values, reading: Reading, depth: number, readers: unknown): Values | undefined {
    const mark = reading.faults;
    this.reader.call(this.Catcher, data, reading, undefined, depth, readers);
    const group = reading.faults;
    if (group !== mark && group?.owner === this.Catcher)
      reading.faults = listFaults(group.inner, group.until).reduce(relink, mark);
    return this.release();
  }

  /** The options object that `evolve` would construct an unchanged copy from. Its `~via` cannot be assigned. */
  copy(instance: object): Values {
    this.Class["~evolve"].call(this.Catcher, instance, {});
    return this.release() as Values;
  }

  private release(): Values | undefined {
    const { caught } = this;
    this.caught = undefined;
    return caught;
  }
}

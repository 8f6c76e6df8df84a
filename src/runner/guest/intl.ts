import {
  CASE_METHODS,
  DATE_METHODS,
  INTL_METHODS,
  type IntlRequest,
  type IntlResponse,
  type IntlValue,
} from '../sandbox/intl.js';
import { defineBuiltIns, host } from './host.js';
import { realGlobal } from './stand-ins.js';

function ask(
  service: IntlRequest['service'],
  method: string,
  locales: unknown,
  options: unknown,
  values: unknown[],
): unknown {
  const response: IntlResponse = JSON.parse(
    host.intl(JSON.stringify({ service, method, locales, options, values: values.map(encode) })),
  );
  if ('error' in response) throw new (response.isRangeError ? RangeError : TypeError)(response.error);
  return response.value;
}

function encode(value: unknown): IntlValue {
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (typeof value === 'number' || value instanceof Date)
    return { number: Object.is(value, -0) ? '-0' : String(Number(value)) };
  const isList = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isList ? Array.from(value as Iterable<unknown>, String) : String(value);
}

function serviceClass(service: keyof typeof INTL_METHODS): unknown {
  // A function, not a class: Node lets several of these be called without `new`.
  function Service(locales?: unknown, options?: unknown): object {
    const instance: object = Object.create(Service.prototype);
    // Fails at once on a bad locale or option, as Node does.
    ask(service, 'resolvedOptions', locales, options, []);
    for (const method of [...INTL_METHODS[service], 'resolvedOptions']) {
      defineBuiltIns(instance, {
        [method]: (...values: unknown[]) =>
          ask(
            service,
            method,
            locales,
            options,
            service === 'DateTimeFormat' && values[0] === undefined ? [Date.now()] : values.slice(0, 2),
          ),
      });
    }
    return instance;
  }
  return Object.defineProperty(Service, 'name', { value: service });
}

export function installIntl(): void {
  const intl = {};
  for (const service of Object.keys(INTL_METHODS) as (keyof typeof INTL_METHODS)[]) {
    defineBuiltIns(intl, { [service]: serviceClass(service) });
  }
  defineBuiltIns(realGlobal, { Intl: intl });
  defineBuiltIns(String.prototype, {
    localeCompare(this: string, other: unknown, locales: unknown, options: unknown) {
      return ask('Collator', 'compare', locales, options, [String(this), String(other)]);
    },
  });
  for (const method of CASE_METHODS) {
    defineBuiltIns(String.prototype, {
      [method](this: string, locales: unknown) {
        return ask('String', method, locales, undefined, [String(this)]);
      },
    });
  }
  for (const prototype of [Number.prototype, BigInt.prototype]) {
    defineBuiltIns(prototype, {
      toLocaleString(this: number | bigint, locales: unknown, options: unknown) {
        return ask('NumberFormat', 'format', locales, options, [this.valueOf()]);
      },
    });
  }
  for (const prototype of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)]) {
    defineBuiltIns(prototype, {
      toLocaleString(this: (number | undefined)[], locales?: string, options?: object) {
        return Array.from(this, (item) => item?.toLocaleString(locales, options) ?? '').join();
      },
    });
  }
  for (const method of DATE_METHODS) {
    defineBuiltIns(Date.prototype, {
      [method](this: Date, locales: unknown, options: unknown) {
        return ask('Date', method, locales, options, [this]);
      },
    });
  }
  for (const method of ['toString', 'toTimeString'] as const) {
    const withoutZoneName = Date.prototype[method];
    defineBuiltIns(Date.prototype, {
      [method](this: Date) {
        return withoutZoneName.call(this).replace(/\+0000$/, '$& (Coordinated Universal Time)');
      },
    });
  }
}

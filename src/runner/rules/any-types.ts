import { type Checker, ObjectFlags, SignatureKind, type Type, TypeFlags } from 'typescript/async';

const MAX_DEPTH = 7;

// Their later type arguments default to `any` and describe no item.
const ITERATION_TYPES = /^(Async)?(Iterator|Iterable|IterableIterator|IteratorObject|Generator)$/;

export const isAny = (type: Type): boolean => (type.flags & TypeFlags.Any) !== 0 && !type.isErrorType();

const acceptsAnything = (type: Type): boolean =>
  (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Void)) !== 0;

const isUnnamed = (type: Type): boolean =>
  type.isObjectType() && (type.objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Mapped)) !== 0;

export async function some<T>(
  items: readonly T[],
  test: (item: T, index: number) => Promise<boolean>,
): Promise<boolean> {
  return (await Promise.all(items.map(test))).includes(true);
}

export async function membersOf(type: Type): Promise<readonly Type[]> {
  return type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type];
}

export async function typeArguments(checker: Checker, type: Type): Promise<readonly Type[]> {
  if (!type.isTypeReference()) return [];
  const [all, symbol] = await Promise.all([checker.getTypeArguments(type), type.getSymbol()]);
  if (symbol?.name === 'IteratorReturnResult') return [];
  return ITERATION_TYPES.test(symbol?.name ?? '') ? all.slice(0, 1) : all;
}

async function returnTypeOf(checker: Checker, type: Type): Promise<Type | undefined> {
  const [signature] = await checker.getSignaturesOfType(type, SignatureKind.Call);
  return signature?.getReturnType();
}

/** Whether values read from this type can be `any`. Named types are judged where they are declared. */
export async function holdsAny(checker: Checker, type: Type, depth = 0): Promise<boolean> {
  if (isAny(type)) return true;
  if (depth >= MAX_DEPTH) return false;
  return some(await partsOf(checker, type), (part) => holdsAny(checker, part, depth + 1));
}

async function partsOf(checker: Checker, type: Type): Promise<readonly Type[]> {
  if (type.isUnionType() || type.isIntersectionType()) return type.getTypes();
  if (!isUnnamed(type)) return typeArguments(checker, type);
  const [properties, indexes, returned] = await Promise.all([
    type.getProperties(),
    type.getIndexInfos(),
    returnTypeOf(checker, type),
  ]);
  // A class's `prototype` has `any` for every type argument.
  const own = properties.filter(({ name }) => name !== 'prototype');
  const propertyTypes = own.length > 0 ? await checker.getTypeOfSymbol(own) : [];
  return [...propertyTypes, ...indexes.map(({ valueType }) => valueType), ...(returned ? [returned] : [])];
}

/** Whether `any` somewhere in `source` lands where `target` promises a real type. */
export async function leaksAny(checker: Checker, source: Type, target: Type, depth = 0): Promise<boolean> {
  if (source.id === target.id || acceptsAnything(target)) return false;
  if (isAny(source)) return true;
  if (depth >= MAX_DEPTH) return false;
  const leaks = async (from: Type | undefined, to: Type | undefined): Promise<boolean> =>
    from !== undefined && to !== undefined && leaksAny(checker, from, to, depth + 1);

  if (source.isUnionType() || source.isIntersectionType())
    return some(await source.getTypes(), (member) => leaks(member, target));
  if (!source.isObjectType()) return false;
  if (target.isUnionType()) {
    const members = await target.getTypes();
    const fits = await Promise.all(members.map((member) => checker.isTypeAssignableTo(source, member)));
    const fitting = members.filter((_, index) => fits[index]);
    return fitting.length > 0 && !(await some(fitting, async (member) => !(await leaks(source, member))));
  }
  if (target.isIntersectionType()) return some(await target.getTypes(), (member) => leaks(source, member));
  if (!target.isObjectType()) return false;

  const [from, to] = await Promise.all([typeArguments(checker, source), typeArguments(checker, target)]);
  if (from.length > 0 && to.length > 0) {
    const pairs = Array.from({ length: Math.max(from.length, to.length) }, (_, index) => index);
    return some(pairs, (index) => leaks(from[index] ?? from.at(-1), to[index] ?? to.at(-1)));
  }
  const [properties, [targetIndex], [sourceIndex]] = await Promise.all([
    target.getProperties(),
    target.getIndexInfos(),
    source.getIndexInfos(),
  ]);
  if (await leaks(await returnTypeOf(checker, source), await returnTypeOf(checker, target))) return true;
  if (targetIndex && (await leaks(sourceIndex?.valueType, targetIndex.valueType))) return true;
  if (
    targetIndex &&
    isUnnamed(source) &&
    (await some(await partsOf(checker, source), (part) => leaks(part, targetIndex.valueType)))
  )
    return true;
  return some(properties, async ({ name }) =>
    leaks(await checker.getTypeOfPropertyOfType(source, name), await checker.getTypeOfPropertyOfType(target, name)),
  );
}

/** Whether a callback declares a parameter's type although it will be handed `any`. */
export async function leaksAnyIntoCallback(checker: Checker, callback: Type, expected: Type): Promise<boolean> {
  const [[declared], [called]] = await Promise.all([
    callback.getCallSignatures(),
    (await expected.getNonNullableType()).getCallSignatures(),
  ]);
  if (!declared || !called || called.hasRestParameter) return false;
  return some(declared.parameters.slice(0, called.parameters.length), async (_, index) => {
    const [handed, claimed] = await Promise.all([
      checker.getParameterType(called, index),
      checker.getParameterType(declared, index),
    ]);
    // A generic callback takes `any` as its type argument and claims nothing.
    return !(claimed.isTypeParameter() && declared.typeParameters?.length) && leaksAny(checker, handed, claimed);
  });
}

import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { isForeignType, translateType } from '../java-types.js';
import { code, inside, prefix, replace, suffix, type Tip } from '../tip.js';
import { callOf, contains, operatorOf } from '../tree.js';
import { type Entry, NO_NAME, type Site, typeParameter, unnarrowed } from './site.js';

function foreignType({ node, source }: Site): Tip | undefined {
  const reference = node.parent;
  if (!ts.isIdentifier(node) || !ts.isTypeReferenceNode(reference) || !isForeignType(node.text)) return undefined;
  const [inner] = reference.typeArguments ?? [];
  const holder = reference.parent;
  if (node.text === 'Optional' && inner && ts.isPropertySignatureDeclaration(holder)) {
    return {
      message: 'There is no type `Optional`. A property that may be left out has a `?` after its name.',
      edits: [
        { start: holder.name.end, end: reference.end, text: `?: ${translateType(inner.getText(), () => false)}` },
      ],
      explains: inside(reference),
    };
  }
  if (node.text === 'None' && ts.isUnionTypeNode(holder))
    return { message: 'There is no `None`. A missing value is `undefined` or `null`, whichever the task names.' };
  if (ts.isHeritageClause(reference.parent)) {
    return {
      message: `There is no built-in ${code(node)}. Leave it out: a class fits a type by having its members. Or declare that interface yourself.`,
    };
  }
  const isMissing = (name: string): boolean =>
    name === node.text || source.errors.some(({ message }) => message.startsWith(`Cannot find name '${name}'`));
  const isConstructed = /\bnew [a-z]|newInstance/.test(source.file.text);
  const type = translateType(reference.getText(), (name) => !isMissing(name)).replace(
    /^(?=new )/,
    isConstructed ? '' : 'abstract ',
  );
  const isWhole = reference.typeArguments !== undefined || /^\w+$/.test(type);
  const needsBrackets =
    /=>|\|/.test(type) && (ts.isArrayTypeNode(reference.parent) || ts.isUnionTypeNode(reference.parent));
  return {
    message: `There is no type ${code(node)}. Write ${code(isWhole ? type : type.replace('unknown', 'T'))}${type === 'number' ? ', which serves for whole numbers and fractions alike' : ''}.`,
    edits: isWhole ? replace(reference, needsBrackets ? `(${type})` : type) : undefined,
    // A parameter without a type narrows and infers nothing.
    explains: (error) =>
      inside(reference)(error) ||
      (ts.isParameterDeclaration(holder) && inside(holder.parent)(error) && error.message.includes("'unknown'")),
  };
}

function undeclaredTypeParameter({ node }: Site): Tip | undefined {
  if (!ts.isIdentifier(node) || !ts.isTypeReferenceNode(node.parent)) return undefined;
  const { extendsType: test, trueType } = closest(node, ts.isConditionalTypeNode) ?? {};
  const isUsed = trueType?.getText().split(/\W/).includes(node.text);
  if (test && isUsed && test !== node.parent && contains(test, node) && !isForeignType(node.text)) {
    return {
      message: `To capture a type in a conditional type, declare it with ${code(`infer ${node.text}`)}.`,
      edits: prefix(node, 'infer '),
      explains: ({ message }) => message.includes(`name '${node.text}'`),
    };
  }
  if (!/^[A-Z]\d?$/.test(node.text)) return undefined;
  const owner = closest(
    node,
    (each) =>
      ts.isFunctionDeclaration(each) ||
      ts.isClassDeclaration(each) ||
      ts.isInterfaceDeclaration(each) ||
      ts.isTypeAliasDeclaration(each),
  );
  if (!owner?.name)
    return {
      message: `${code(node)} is not declared. Declare it in angle brackets before the parameters: ${code(`<${node.text}>(...) =>`)}.`,
    };
  const method = closest(node, ts.isMethodDeclaration);
  const isOnlyHere = !owner
    .getText()
    .replace(method?.getText() ?? '', '')
    .match(new RegExp(`\\b${node.text}\\b`));
  if (method && !method.typeParameters && owner.typeParameters && isOnlyHere) {
    return {
      message: `${code(node)} is not declared. If it is a new type parameter, declare it on the method: ${code(`${method.name.getText()}<${node.text}>(...)`)}.`,
    };
  }
  const declared = owner.typeParameters?.map((each) => each.getText()) ?? [];
  const header = code(`${owner.name.text}<${[...declared, node.text].join(', ')}>`);
  if (declared.length > 0)
    return {
      message: `${code(node)} is not declared. Use a type parameter that is, or declare this one too: as in ${header}, or on the method that needs it.`,
    };
  return {
    message: `A type parameter must be declared before it is used, after the name: ${header}.`,
    edits: ts.isClassDeclaration(owner) ? undefined : suffix(owner.name, `<${node.text}>`),
  };
}

/** Types that do not exist, and types that are used as values. */
export const TYPE_NAMES: Entry[] = [
  [NO_NAME, foreignType],
  [NO_NAME, undeclaredTypeParameter],
  [
    [2304],
    ({ node }) =>
      ts.isTypeReferenceNode(node.parent) &&
      ts.isUnionTypeNode(node.parent.parent) &&
      /^([a-z]+|[A-Z_]{3,})$/.test(node.getText()) &&
      "In a union of particular strings, each goes in quotes: `'a' | 'b'`.",
  ],
  [
    [...NO_NAME, 2693, 2359],
    (site) => {
      const test = site.node.parent;
      if (!ts.isBinaryExpression(test) || operatorOf(test) !== 'instanceof' || test.right !== site.node)
        return undefined;
      const name = site.node.getText();
      const type = isForeignType(name) && site.error.code !== 2693 ? translateType(name, () => false) : name;
      const value = test.left.getText();
      const text = /^(string|number|boolean|bigint)$/.test(type)
        ? `typeof ${value} === '${type}'`
        : type.endsWith('[]')
          ? `Array.isArray(${value})`
          : undefined;
      const isUnnarrowed = unnarrowed(site, test.left);
      const statement = closest(test, ts.isReturnStatement) ?? test;
      const explains: Tip['explains'] = (error) => isUnnarrowed(error) || inside(statement)(error);
      if (text)
        return {
          message: `\`instanceof\` needs a class, and ${code(name)} is none. Write ${code(text)}.`,
          edits: replace(test, text),
          explains,
        };
      if (name === 'object')
        return {
          message: `\`instanceof\` needs a class. Test ${code(`typeof ${value} === 'object' && ${value} !== null`)}.`,
          explains,
        };
      if (site.error.code !== 2693) return undefined;
      const way = typeParameter(site, name)
        ? 'Take the class, or a guard function, as a parameter, and test with that.'
        : `Test a property that tells it apart instead: compare a tag field, or use \`'name' in ${value}\`.`;
      return {
        message: `${code(name)} is only a type, and types are gone when the code runs, so \`instanceof\` cannot see it. ${way}`,
        explains,
      };
    },
  ],
  [
    [2693],
    (site) => {
      const { node } = site;
      const name = node.getText();
      if (ts.isNewExpression(node.parent) && typeParameter(site, name)) {
        return `A type parameter is gone when the code runs, so there is no \`new ${name}()\`. Take a parameter that makes one, such as \`make: () => ${name}\` or \`type: new () => ${name}\`, and call that.`;
      }
      if (ts.isNewExpression(node.parent))
        return `${code(name)} is a type, not a class, so it has no \`new\`. An object of that type is written in braces, with its members.`;
      if (/^(string|number|boolean|object)$/.test(name) && /^typeof .* [=!]==? \w+$/.test(node.parent.getText())) {
        return {
          message: `\`typeof\` gives a string, so the name needs quotes: \`'${name}'\`.`,
          edits: replace(node, `'${name}'`),
        };
      }
      if (/^(string|number|boolean)$/.test(name) && callOf(node)) {
        const converter = name.replace(/./, (letter) => letter.toUpperCase());
        return {
          message: `${code(name)} is the type. The function that converts is ${code(converter)}.`,
          edits: replace(node, converter),
        };
      }
      if (ts.isPropertyAccessExpression(node.parent) && !typeParameter(site, name))
        return `${code(name)} is only a type, not an enum or a class, so it has no members when the code runs. Write the value itself, such as a string in quotes.`;
      return `${code(name)} is only a type, and types are gone when the code runs. Use a value: pass in a class, a factory or a guard function.`;
    },
  ],
  [
    [2749],
    ({ node }) =>
      (ts.isTypeOperatorNode(node.parent.parent) || ts.isIndexedAccessTypeNode(node.parent.parent)) && {
        message: `${code(node)} is a value, and a type is needed here. Its type is ${code(`typeof ${node.getText()}`)}.`,
        edits: prefix(node, 'typeof '),
        // Meanwhile the compiler takes the keys for those of `any`.
        explains: ({ message }) =>
          /\bsymbol\b/.test(message) ||
          message.includes("implicitly has an 'any'") ||
          message.includes('as an index type'),
      },
  ],
  [
    [2749],
    ({ node }) =>
      `${code(node)} is a value, not a type. Its type is ${code(`typeof ${node.getText()}`)}. For the instances of a class that is passed in, use a type parameter: \`new () => T\`.`,
  ],
  [
    [2702, 2713],
    ({ node }) =>
      ts.isQualifiedName(node.parent) &&
      `The type of a property is written with brackets: \`${node.getText()}['${node.parent.right.text}']\`.`,
  ],
];

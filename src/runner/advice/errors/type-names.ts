import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { retyping } from '../against-task.js';
import { isForeignType, translateType } from '../java-types.js';
import { code, inside, prefix, replace, suffix, type Tip } from '../tip.js';
import { contains } from '../tree.js';
import { type Entry, NO_NAME, type Site } from './site.js';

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

function undeclaredTypeParameter({ node, kata }: Site): Tip | undefined {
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
      message: `${code(node)} is not declared: ${code(owner.name)} has only ${code(declared.join(', '))}.${retyping(kata, new RegExp(`${owner.name.text}<[^(={]*,`), ` If it is to be another type, declare it too: ${header}.`)}`,
      explains: ({ code: number, message }) => number === 2314 && message.includes(`'${owner.name?.text}'`),
    };
  return {
    message: `A type parameter must be declared before it is used, after the name: ${header}.`,
    edits: ts.isClassDeclaration(owner) ? undefined : suffix(owner.name, `<${node.text}>`),
  };
}

/** Types that do not exist. */
export const TYPE_NAMES: Entry[] = [
  [NO_NAME, foreignType],
  [NO_NAME, undeclaredTypeParameter],
  [
    [2304],
    ({ node, source, kata }) => {
      const name = node.getText();
      const holder = ts.isTypeReferenceNode(node.parent) ? node.parent.parent : undefined;
      if (!holder) return undefined;
      const isKey = ts.isIndexedAccessTypeNode(holder) || /^(Omit|Pick|Exclude|Extract)</.test(holder.getText());
      const text = [source.file.text, ...Object.values(kata.files.given)].join('\n');
      if (isKey && /^[a-z]\w*$/.test(name) && new RegExp(`\\b${name}\\??[:(<]`).test(text))
        return {
          message: `The name of a member is a string here, so it goes in quotes: \`'${name}'\`.`,
          edits: replace(node, `'${name}'`),
        };
      return (
        ts.isUnionTypeNode(holder) &&
        /^([a-z]+|[A-Z_]{3,})$/.test(name) &&
        "In a union of particular strings, each goes in quotes: `'a' | 'b'`."
      );
    },
  ],
];

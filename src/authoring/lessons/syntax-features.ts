import {
  isBinaryExpression,
  isBindingElement,
  isFunctionLikeDeclaration,
  isHeritageClause,
  isParameterDeclaration,
  isTypeOperatorNode,
  isTypeParameterDeclaration,
  isVariableDeclarationList,
  type Node,
  SyntaxKind,
} from 'typescript/ast';

const K = SyntaxKind;

/** The syntax that a programmer from another language cannot guess. What C-like languages share is left out. */
const BY_KIND = new Map<SyntaxKind, string>([
  [K.ArrowFunction, 'an arrow function'],
  [K.TemplateExpression, 'a template string'],
  [K.ForOfStatement, '`for…of`'],
  [K.ForInStatement, '`for…in`'],
  [K.SwitchStatement, '`switch`'],
  [K.ThrowStatement, '`throw`'],
  [K.TryStatement, '`try`'],
  [K.ObjectBindingPattern, 'destructuring of an object'],
  [K.ArrayBindingPattern, 'destructuring of an array'],
  [K.SpreadElement, 'spread (`...`)'],
  [K.SpreadAssignment, 'spread in an object'],
  [K.ShorthandPropertyAssignment, 'a shorthand property'],
  [K.ComputedPropertyName, 'a computed name'],
  [K.QuestionDotToken, '`?.`'],
  [K.TypeOfExpression, '`typeof`'],
  [K.DeleteExpression, '`delete`'],
  [K.RegularExpressionLiteral, 'a regular expression'],
  [K.BigIntLiteral, 'a bigint'],
  [K.YieldExpression, '`yield`'],
  [K.AwaitExpression, '`await`'],
  [K.AsyncKeyword, '`async`'],
  [K.ImportDeclaration, '`import`'],
  [K.ExportDeclaration, 'an export list'],
  [K.DefaultKeyword, 'a default export'],
  [K.ClassDeclaration, 'a class'],
  [K.Constructor, 'a constructor'],
  [K.PrivateIdentifier, '`#private`'],
  [K.GetAccessor, 'a getter'],
  [K.SetAccessor, 'a setter'],
  [K.AbstractKeyword, '`abstract`'],
  [K.OverrideKeyword, '`override`'],
  [K.StaticKeyword, '`static`'],
  [K.ReadonlyKeyword, 'a `readonly` property'],
  [K.DeclareKeyword, '`declare`'],
  [K.Decorator, 'a decorator'],
  [K.InterfaceDeclaration, '`interface`'],
  [K.TypeAliasDeclaration, '`type`'],
  [K.EnumDeclaration, '`enum`'],
  [K.ModuleDeclaration, 'a namespace or an augmentation'],
  [K.UnionType, 'a union'],
  [K.IntersectionType, 'an intersection'],
  [K.TupleType, 'a tuple type'],
  [K.RestType, 'a rest in a tuple type'],
  [K.FunctionType, 'a function type'],
  [K.ConstructorType, 'a constructor type'],
  [K.ConstructSignature, 'a constructor type'],
  [K.CallSignature, 'a call signature'],
  [K.IndexSignature, 'an index signature'],
  [K.IndexedAccessType, 'an indexed access type'],
  [K.TypeQuery, '`typeof` in a type'],
  [K.TypePredicate, 'a type guard'],
  [K.AssertsKeyword, '`asserts`'],
  [K.ConditionalType, 'a conditional type'],
  [K.InferType, '`infer`'],
  [K.MappedType, 'a mapped type'],
  [K.TemplateLiteralType, 'a template literal type'],
  [K.ThisType, 'the type `this`'],
  [K.UnknownKeyword, '`unknown`'],
  [K.NeverKeyword, '`never`'],
  [K.AsExpression, '`as`'],
  [K.SatisfiesExpression, '`satisfies`'],
  [K.NonNullExpression, '`!` after a value'],
]);

const OPERATORS = /^(\?\?=?|\|\|=|&&=|in|instanceof|\*\*)$/;
const MAY_BE_OPTIONAL = new Set([K.Parameter, K.PropertySignature, K.PropertyDeclaration, K.MethodSignature]);

/** The names of the pieces of syntax that this one node uses. */
export function featuresOf(node: Node): string[] {
  const isOptional = node.kind === K.QuestionToken && MAY_BE_OPTIONAL.has(node.parent.kind);
  const operator = isBinaryExpression(node) && node.operatorToken.getText();
  const isBound = isParameterDeclaration(node) || isBindingElement(node);
  const isTypeParameter =
    isTypeParameterDeclaration(node) && node.parent.kind !== K.MappedType && node.parent.kind !== K.InferType;
  return [
    BY_KIND.get(node.kind),
    isOptional && (node.parent.kind === K.Parameter ? 'an optional parameter' : 'an optional property'),
    operator && OPERATORS.test(operator) && `\`${operator}\``,
    isTypeOperatorNode(node) && `\`${/^\w+/.exec(node.getText())}\` in a type`,
    isBound && node.dotDotDotToken && 'a rest (`...name`)',
    isBound && node.initializer && 'a default value',
    isParameterDeclaration(node) && node.modifiers?.length && 'a parameter property',
    isParameterDeclaration(node) && node.name.getText() === 'this' && 'a `this` parameter',
    isTypeParameter && 'a type parameter',
    isTypeParameter && node.constraint && 'a constraint',
    isTypeParameter && node.defaultType && 'a default type argument',
    isTypeParameter && node.modifiers?.length && `\`${node.modifiers[0]?.getText()}\` on a type parameter`,
    isHeritageClause(node) && `\`${/^\w+/.exec(node.getText())}\` after a name`,
    isVariableDeclarationList(node) && /^(await\s+)?using\b/.test(node.getText()) && '`using`',
    isOverload(node) && 'an overload',
  ].filter((feature) => typeof feature === 'string' && feature !== '') as string[];
}

function isOverload(node: Node): boolean {
  if (!isFunctionLikeDeclaration(node) || node.body) return false;
  return !node.getModifiers()?.some(({ kind }) => kind === K.AbstractKeyword || kind === K.DeclareKeyword);
}

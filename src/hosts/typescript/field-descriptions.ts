/**
 * Transformers such as Swagger's read field declarations, but an expansion declares only the fields that decorators need.
 * So each class gets a twin at the end of its file, which declares all its fields as a person would have.
 * The twin's fields are in the real class while other transformers run, and none of it reaches the output.
 */
import { isAbsolute } from "node:path";
import type TS from "typescript";
import { isTypeScript } from "../../model/file-kinds";
import type { Compiler } from "./compiler";
import type { ClassOutline, FieldOutline } from "./expansions";

const TWIN_SUFFIX = "$boilermatesFields";

/** The text of the twins. The types come from a checker that sees the companion. */
export function describeFields(
  ts: Compiler,
  checker: TS.TypeChecker,
  file: TS.SourceFile,
  families: ClassOutline[][],
): string {
  const module = checker.getSymbolAtLocation(file);
  if (!module || !isTypeScript(file.fileName)) return "";
  const classes = file.statements.filter(ts.isClassDeclaration);
  const exported = checker.getExportsOfModule(module);

  const twins = families.flatMap((family) => {
    const selfName = family.find(({ isSelf }) => isSelf)!.name;
    const node = classes.find(({ name }) => name?.text === selfName);
    if (!node) return [];
    const selfType = checker.getTypeAtLocation(node);
    const typeOfClass = ({ name, isSelf }: ClassOutline): TS.Type | undefined => {
      const symbol = exported.find((each) => each.name === name);
      return isSelf ? selfType : symbol && checker.getDeclaredTypeOfSymbol(symbol);
    };
    const typeParameters = node.typeParameters ? `<${node.typeParameters.map((each) => each.getText()).join()}>` : "";
    return family.map((owner) => {
      const type = typeOfClass(owner);
      const fields = owner.fields.flatMap((field) => {
        const property = type?.getProperty(field.key);
        const source = selfType.getProperty(field.declaredKey)?.valueDeclaration;
        return property ? [declareField(ts, checker, node, field, property, source)] : [];
      });
      return `\nclass ${owner.name}${TWIN_SUFFIX}${typeParameters} {\n${fields.join("\n")}\n}`;
    });
  });
  return twins.join("");
}

function declareField(
  ts: Compiler,
  checker: TS.TypeChecker,
  self: TS.ClassDeclaration,
  { key, optional, hasDefault, isMapped }: FieldOutline,
  property: TS.Symbol,
  source: (TS.Declaration & { type?: TS.TypeNode; initializer?: TS.Expression }) | undefined,
): string {
  const isNull = (node: TS.TypeNode): boolean => node.getText() === "null";
  const usesThis = (node: TS.Node): boolean | undefined =>
    node.kind === ts.SyntaxKind.ThisKeyword || ts.forEachChild(node, usesThis);

  const type = checker.getTypeOfSymbolAtLocation(property, self);
  const annotation = isMapped ? undefined : source?.type;
  // Without `strictNullChecks` only the annotation has the null.
  const isNullable =
    (type.isUnion() && type.types.some(({ flags }) => flags & ts.TypeFlags.Null)) ||
    (annotation && ts.isUnionTypeNode(annotation) && annotation.types.some(isNull));
  const typeText = printType(ts, checker, type.isUnion() ? type.getNonNullableType() : type, self);

  // A description is evaluated on the class, where `this` is no instance.
  const initialiser = hasDefault && !isMapped && source?.getSourceFile() === self.getSourceFile() && source.initializer;
  const value = initialiser && !usesThis(initialiser) ? ` = ${initialiser.getText()}` : "";
  const comments = source?.getSourceFile().text.slice(source.pos, source.getStart()) ?? "";
  const name = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
  return `${comments}\n${name}${optional ? "?" : ""}: ${typeText}${isNullable ? " | null" : ""}${value};`;
}

/** A type that the file does not import is printed as an import of a bare path, which an ES module cannot resolve. */
function printType(ts: Compiler, checker: TS.TypeChecker, type: TS.Type, scope: TS.Node): string {
  const { NoTruncation, UseFullyQualifiedType } = ts.TypeFormatFlags;
  return checker
    .typeToString(type, scope, NoTruncation | UseFullyQualifiedType)
    .replace(/(?<=\bimport\(")[^"]+/g, (path) => (isAbsolute(path) ? `${path}.js` : path));
}

type Transformers = NonNullable<TS.CustomTransformers["before"]>;

/** The transformers from `firstReader` on see the twins' fields. */
export function withDescribedFields(ts: Compiler, transformers: Transformers, firstReader: number): Transformers {
  const isTwin = (node: TS.Node): boolean => ts.isClassDeclaration(node) && !!node.name?.text.endsWith(TWIN_SUFFIX);
  const isDescription = (member: TS.Node): boolean => {
    const { parent } = ts.getOriginalNode(member) as Partial<TS.Node>;
    return parent !== undefined && isTwin(parent);
  };
  const rewriteClasses = (
    file: TS.SourceFile,
    membersOf: (node: TS.ClassDeclaration) => readonly TS.ClassElement[],
  ): TS.SourceFile => {
    const statements = file.statements
      .filter((each) => !isTwin(each))
      .map((each) => {
        if (!ts.isClassDeclaration(each)) return each;
        const { modifiers, name, typeParameters, heritageClauses } = each;
        const members = ts.setTextRange(ts.factory.createNodeArray(membersOf(each)), each.members);
        return ts.factory.updateClassDeclaration(each, modifiers, name, typeParameters, heritageClauses, members);
      });
    return ts.factory.updateSourceFile(file, ts.setTextRange(ts.factory.createNodeArray(statements), file.statements));
  };

  const lend = (file: TS.SourceFile): TS.SourceFile => {
    // Readers need nodes as they were parsed, and an earlier transformer may have rewritten an import type.
    const { statements } = ts.getOriginalNode(file) as TS.SourceFile;
    const classes = new Map(statements.filter(ts.isClassDeclaration).map((each) => [each.name?.text, each]));
    return rewriteClasses(file, ({ name, members }) => {
      const twin = classes.get(`${name?.text}${TWIN_SUFFIX}`);
      return twin ? interleave(ts, members, twin.members.filter(ts.isPropertyDeclaration)) : members;
    });
  };
  const takeBack = (file: TS.SourceFile): TS.SourceFile =>
    rewriteClasses(file, ({ members }) => members.filter((member) => !isDescription(member)));
  return [...transformers.slice(0, firstReader), () => lend, ...transformers.slice(firstReader), () => takeBack];
}

/** A reader keeps the last declaration of a key, so each description follows the real field, and shows its decorators. */
function interleave(
  ts: Compiler,
  members: readonly TS.ClassElement[],
  descriptions: TS.PropertyDeclaration[],
): TS.ClassElement[] {
  const keyOf = ({ name }: TS.ClassElement): string | undefined => (name && "text" in name ? name.text : undefined);
  const pending = new Map(descriptions.map((each) => [keyOf(each), each]));
  const result: TS.ClassElement[] = [];
  for (const member of members) {
    const isField =
      ts.isPropertyDeclaration(member) && !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static);
    const description = isField && pending.get(keyOf(member));
    if (!description) {
      result.push(member);
      continue;
    }
    for (const [key, earlier] of pending) {
      pending.delete(key);
      if (earlier === description) break;
      result.push(earlier);
    }
    const { name, questionToken, type, initializer, parent } = description;
    const decorated = ts.factory.updatePropertyDeclaration(
      description,
      ts.getDecorators(member),
      name,
      questionToken,
      type,
      initializer,
    );
    result.push(member, Object.assign(decorated, { parent }));
  }
  return [...result, ...pending.values()];
}

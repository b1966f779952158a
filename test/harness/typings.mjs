// Lists what the typings in a project declare. An item is a `symbol`, and the code that is its
// `name`. One with several names is listed once.
import path from 'node:path';
import ts from 'typescript';
import { write } from '../../scripts/files.mjs';

const isNodes = ({ declarations = [] }) =>
  declarations.some((each) => each.getSourceFile().fileName.includes('/@types/node/'));

const isPackages = (symbol) =>
  !isNodes(symbol) &&
  symbol.declarations?.some((each) => !each.getSourceFile().hasNoDefaultLib) === true;

const isPublic = ({ declarations }) =>
  declarations.every(
    (each) =>
      !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );

/** Returns a test that passes each thing only the first time. */
function firstTimeTest() {
  const seen = new Set();
  return (thing) => {
    const wasSeen = seen.has(thing);
    seen.add(thing);
    return !wasSeen;
  };
}

/** A class or interface as code, with `any` for each type parameter that has no default. */
export function instantiated(type, name) {
  const required = type.typeParameters?.filter((each) => !each.getDefault()) ?? [];
  return required.length > 0 ? `${name}<${required.map(() => 'any')}>` : name;
}

/** Reads a file, and all that it imports. Only the symbols that pass `isWanted` are listed. */
function read(file, isWanted) {
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2022.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol).getNonNullableType();
  const isNewItem = firstTimeTest();
  // So that a method which many classes inherit is listed once.
  const isNewFunction = firstTimeTest();

  /** `exported` itself, and all that is under it. */
  function itemsOf(exported, name) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!isWanted(symbol) || !isNewItem(symbol)) {
      return [];
    }
    const members = symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : [];
    return [{ symbol, name }, ...members.flatMap((each) => itemsOf(each, `${name}.${each.name}`))];
  }

  const itemsOfModule = (module, name) =>
    itemsOf(module.exports.get('export=') ?? module, `import(${name})`);

  const isFunctionToList = (symbol) =>
    typeOf(symbol).getCallSignatures().length > 0 && isNewFunction(symbol);

  /** The methods of `type`, which is written `owner`. */
  function methodsOf(type, owner) {
    return type
      .getProperties()
      .filter((member) => isWanted(member) && isPublic(member) && /^\w+$/.test(member.name))
      .filter(isFunctionToList)
      .map((member) => ({
        type: typeOf(member),
        code: `NonNullable<NonNullable<${owner}>['${member.name}']>`,
        owner,
        key: member.name,
      }));
  }

  /**
   * The functions of an item, each as its `type` and the `code` for that. A method also has its
   * `owner`, as code, and its `key`.
   */
  function functionsOf({ symbol, name }) {
    const found = [];
    if (symbol.flags & ts.SymbolFlags.Value && isFunctionToList(symbol)) {
      found.push({ type: typeOf(symbol), code: `typeof ${name}` });
    }
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      found.push(...methodsOf(type, instantiated(type, name)));
    }
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) {
      found.push(...methodsOf(typeOf(symbol), `typeof ${name}`));
    }
    return found;
  }

  return { program, checker, typeOf, itemsOf, itemsOfModule, functionsOf };
}

/** Reads @types/node. `groups` has a list of items for each module, and one for the globals. */
export function readNodeApi(folder) {
  const api = read(path.join(folder, 'node_modules/@types/node/index.d.ts'), isNodes);
  const modules = api.checker
    .getAmbientModules()
    .filter(({ name }) => name.startsWith('"node:'))
    .map((module) => api.itemsOfModule(module, module.name));
  const globals = api.checker
    .getSymbolsInScope(
      api.program.getSourceFiles()[0],
      ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace,
    )
    .filter(({ name }) => /^\w+$/.test(name))
    .flatMap((symbol) => api.itemsOf(symbol, symbol.name));
  return { ...api, groups: [...modules, globals] };
}

/** Reads the typings of packages, less what they take from Node's. `groups` has a list for each. */
export function readPackages(folder, names) {
  const file = path.join(folder, 'packages.ts');
  write(file, names.map((name) => `import {} from '${name}';`).join('\n'));
  const api = read(file, isPackages);
  const groups = api.program
    .getSourceFile(file)
    .statements.map(({ moduleSpecifier }) =>
      api.itemsOfModule(
        api.checker.getSymbolAtLocation(moduleSpecifier),
        `"${moduleSpecifier.text}"`,
      ),
    );
  return { ...api, groups };
}

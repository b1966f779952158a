// Lists what @types/node declares.
import path from 'node:path';
import ts from 'typescript';

export const isNodes = ({ declarations = [] }) =>
  declarations.some((each) => each.getSourceFile().fileName.includes('/@types/node/'));

/** Returns a test that passes each thing only the first time. */
export function firstTimeTest() {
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

/**
 * Reads the @types/node of a project. `groups` has a list for each module, and one for the globals.
 * Each item is a `symbol` and the code that is its `name`. One with several names is listed once.
 */
export function readNodeApi(folder) {
  const program = ts.createProgram([path.join(folder, 'node_modules/@types/node/index.d.ts')], {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2022.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const isNew = firstTimeTest();

  /** `exported` itself, and all that is under it. */
  function itemsOf(exported, name) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!isNodes(symbol) || !isNew(symbol)) {
      return [];
    }
    const members = symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : [];
    return [{ symbol, name }, ...members.flatMap((each) => itemsOf(each, `${name}.${each.name}`))];
  }

  const modules = checker
    .getAmbientModules()
    .filter(({ name }) => name.startsWith('"node:'))
    .map((module) => itemsOf(module.exports.get('export=') ?? module, `import(${module.name})`));
  const globals = checker
    .getSymbolsInScope(
      program.getSourceFiles()[0],
      ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace,
    )
    .filter(({ name }) => /^\w+$/.test(name))
    .flatMap((symbol) => itemsOf(symbol, symbol.name));
  return { checker, groups: [...modules, globals] };
}

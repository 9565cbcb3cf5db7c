// Refuses a web API that one of the oldest browsers in package.json lacks. The build lowers syntax, and tsconfig's `lib`
// limits the language's own objects. This asks the type checker, as linters' rules cannot tell whose method a call is.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";

const { api } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const OLDEST = JSON.parse(readFileSync("package.json", "utf8")).browserslist.map((query) =>
  query.replace("ios_saf", "safari_ios").split(" >= "),
);

function isSupported(statements, version) {
  return [statements ?? []].flat().some(({ version_added: added, version_removed: removed, ...terms }) => {
    const isPlain = !removed && !terms.flags && !terms.prefix && !terms.alternative_name;
    return isPlain && parseFloat(String(added).replace("≤", "")) <= Number(version);
  });
}

/** What MDN records of a name, if the DOM declares it. */
function featureOf(name, checker) {
  const declarations = checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (!declarations.some((declaration) => declaration.getSourceFile().fileName.includes("lib.dom"))) return undefined;
  if (!ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name)
    return api[name.text] ?? api.Window[name.text];
  const { expression } = name.parent;
  const type = checker.getTypeAtLocation(expression).getNonNullableType();
  const lineage = (owner) => [owner.symbol?.name, ...(owner.getBaseTypes() ?? owner.types ?? []).flatMap(lineage)];
  const member = lineage(type).map((owner) => api[owner]?.[name.text]);
  return api[expression.getText()]?.[`${name.text}_static`] ?? member.find(Boolean);
}

/** `thing.feature?.()` and `thing.feature?.member` do without the feature where it is missing. */
function isGuarded({ parent }) {
  return ts.isPropertyAccessExpression(parent) && parent.parent.questionDotToken && parent.parent.expression === parent;
}

const config = ts.parseJsonConfigFileContent(ts.readConfigFile("tsconfig.json", ts.sys.readFile).config, ts.sys, ".");
const program = ts.createProgram(config.fileNames, config.options);
const checker = program.getTypeChecker();

function check(node) {
  if (ts.isTypeNode(node)) return;
  const support = ts.isIdentifier(node) && !isGuarded(node) && featureOf(node, checker)?.__compat.support;
  const lacking = support ? OLDEST.filter(([browser, version]) => !isSupported(support[browser], version)) : [];
  if (lacking.length > 0) {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    const browsers = lacking.map((oldest) => oldest.join(" ")).join(", ");
    console.error(
      `${file.fileName}:${line + 1}: ${node.text} is missing in ${browsers}. Avoid it, or use it with “?.”.`,
    );
    process.exitCode = 1;
  }
  ts.forEachChild(node, check);
}

// Only these folders know of the page.
for (const name of config.fileNames.filter((path) => /^src\/(ui|state|main)/.test(path)))
  check(program.getSourceFile(name));

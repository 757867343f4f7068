// node compile.mjs PYODIDE FOLDER LEVEL
// Gives each .py in the folder a .pyc beside it, by the Python that will run it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, folder, level] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
const pyodide = await loadPyodide();
pyodide.mountNodeFS("/source", folder);
try {
  pyodide.runPython(`
import py_compile
from pathlib import Path

for file in Path("/source").rglob("*.py"):
    name, unchecked = str(file.relative_to("/source")), py_compile.PycInvalidationMode.UNCHECKED_HASH
    py_compile.compile(str(file), f"{file}c", name, doraise=True, optimize=${Number(level)}, invalidation_mode=unchecked)
`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

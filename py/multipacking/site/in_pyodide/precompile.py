"""Turn the archive `sources` into `out/compiled`, with bytecode in place of every module's source.

`out/imports.json` lists the imports of each module, those inside functions included. Assertions stay.
Docstrings, which are large and slow to import, go as under `python -OO`, unless `--docstrings` is given.
"""

import ast
import importlib.util
import json
import marshal
import sys
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

# The flags say that no source is to be compared with the hash that follows them.
HEADER = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
NEVER_RUN = (".pyi", ".pxd", ".pyx", ".h", ".c", ".a", ".pc", ".build", ".typed")
DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)


def statements(tree: ast.AST) -> Iterator[ast.AST]:
    """Walk a module without entering expressions, or what only a type checker or a script's user runs."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        blocks = ["body", "orelse", "finalbody", "handlers", "cases"]
        if isinstance(node, ast.If) and ast.unparse(node.test) in ("TYPE_CHECKING", "__name__ == '__main__'"):
            blocks.remove("body")
        for block in blocks:
            pending += getattr(node, block, ())


def imported(node: ast.AST, package: str) -> list[str]:
    """Return the dotted names that a statement of a package imports. The last part need not be a module."""
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
        return [f"{module}.{alias.name}" for alias in node.names]
    return []


def precompile(name: str, source: bytes, docstrings: bool) -> tuple[bytes, list[str]]:
    """Return a module's bytecode and its imports."""
    tree = ast.parse(source, name)
    imports = set()
    for node in statements(tree):
        imports.update(imported(node, ".".join(PurePosixPath(name).parent.parts)))
        if not docstrings and isinstance(node, DOCUMENTED) and ast.get_docstring(node, clean=False):
            node.body = node.body[1:] or [ast.copy_location(ast.Pass(), node.body[0])]
    return HEADER + marshal.dumps(compile(tree, name, "exec", dont_inherit=True)), sorted(imports)


def main() -> None:
    """Compile the archive, leaving out its tests and the files that only a compiler reads."""
    warnings.simplefilter("ignore", SyntaxWarning)
    imports = {}
    with zipfile.ZipFile("sources") as sources, zipfile.ZipFile("out/compiled", "w") as compiled:
        for name in sorted(sources.namelist()):
            if name.endswith(("/", *NEVER_RUN)) or "tests" in PurePosixPath(name).parts:
                continue
            if name.endswith(".py"):
                content, imports[f"{name}c"] = precompile(
                    name, sources.read(name), "--docstrings" in sys.argv
                )
                compiled.writestr(zipfile.ZipInfo(f"{name}c"), content)
            else:
                compiled.writestr(zipfile.ZipInfo(name), sources.read(name))
    Path("out/imports.json").write_text(json.dumps(imports))


if __name__ == "__main__":
    main()

"""One share of the tests, inside Pyodide: `inside.py SHARE SHARES [PYTEST_ARGUMENT...]`.

pytest and the tests need modules that the site lacks. They get them from the folder `lent`. Shipped code
that asks for one of those fails, as it would in the page, even when a test has already imported it.
"""

import builtins
import importlib
import importlib.machinery
import os
import shutil
import sys
from pathlib import Path

LENT = os.path.abspath("lent")
LIBRARIES = os.path.abspath("wheels")
SHIPPED = (LIBRARIES, "/lib/")
# These import on behalf of their caller.
GO_BETWEENS = ("importlib", "importlib._bootstrap", "pkgutil", "unittest.mock", "unittest.main")
lent = set()


class Lender:
    """The finder of last resort."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        spec = importlib.machinery.PathFinder.find_spec(name, [os.path.join(LENT, *name.split(".")[:-1])])
        if spec:
            lent.add(name)
        return spec


def refuse_lent(names, importer):
    if str(importer.get("__file__")).startswith(SHIPPED) and importer["__name__"] not in GO_BETWEENS:
        for name in lent.intersection(names):
            raise ModuleNotFoundError(
                f"{importer['__name__']} imports {name}, which is not shipped", name=name
            )


def guard_imports():
    plain_import, plain_import_module = builtins.__import__, importlib.import_module

    def guarded_import(name, globals=None, locals=None, fromlist=(), level=0):
        module = plain_import(name, globals, locals, fromlist, level)
        full = module.__name__ if fromlist else name
        refuse_lent([full, *(f"{full}.{part}" for part in fromlist or ())], sys._getframe(1).f_globals)
        return module

    def guarded_import_module(name, package=None):
        module = plain_import_module(name, package)
        refuse_lent([module.__name__], sys._getframe(1).f_globals)
        return module

    builtins.__import__, importlib.import_module = guarded_import, guarded_import_module


def main():
    share, shares, *arguments = sys.argv[1:]
    for wheel in Path(LIBRARIES).glob("*.whl"):
        if unpacked := wheel.name.startswith(("networkx", "openpyxl", "et_xmlfile")):  # As micropip does.
            shutil.unpack_archive(wheel, "/lib/unpacked", "zip")
        sys.path.append("/lib/unpacked" if unpacked else str(wheel))
    sys.meta_path.append(Lender)
    guard_imports()
    import pytest

    class Plugin:
        def pytest_collection_modifyitems(self, items):
            items[:] = items[int(share) :: int(shares)]

        @pytest.hookimpl(wrapper=True)
        def pytest_runtest_call(self):
            try:
                return (yield)
            except OSError as error:
                if "does not support processes" not in str(error):
                    raise
                pytest.skip("starts a process")

    options = ["-q", "--capture=sys", "--assert=plain", "-p", "no:cacheprovider", "-p", "no:faulthandler"]
    options += ["-o", "markers=slow"]
    sys.path.append("tests/python")
    if status := pytest.main([*options, "tests/python", *arguments], [Plugin()]):
        raise RuntimeError(f"pytest ended with status {status}")


main()

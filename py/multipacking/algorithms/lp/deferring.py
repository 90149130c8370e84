"""In the page, most of what NumPy and SciPy import runs only once it is used.

HiGHS's callers need about a third of it, and each extension module is slow to link in a browser. The table
names private modules of the pinned SciPy, so check it on an upgrade. A name that it lacks merely makes its
module run at once.
"""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourcelessFileLoader
from types import ModuleType
from typing import Any

__all__ = ["DEFERRED", "defer_imports"]

_LATER = ""

# For each module, the names that can be had without running it: from a lighter module, or as a stand-in.
DEFERRED: dict[str, dict[str, str]] = {
    "numpy.f2py": {},
    "numpy.ma": {},
    "numpy.polynomial": {},
    "numpy.random": {},
    "numpy.testing": {},
    "scipy.constants": {},
    "scipy.fft": {},
    "scipy.linalg": {
        "LinAlgError": "numpy.linalg",
        **dict.fromkeys(["cholesky", "issymmetric", "solve", "svd"], _LATER),
    },
    "scipy.linalg.blas": {"dtrsm": _LATER},
    "scipy.linalg.interpolative": {"interp_decomp": _LATER},
    "scipy.optimize": {
        "Bounds": "._constraints",
        "LinearConstraint": "._constraints",
        "OptimizeWarning": "._optimize",
        "linprog": "._linprog",
        "milp": "._milp",
    },
    "scipy.optimize._hessian_update_strategy": {"BFGS": _LATER, "HessianUpdateStrategy": _LATER},
    "scipy.optimize._linprog_rs": {"_linprog_rs": _LATER},
    "scipy.sparse.csgraph": {"dijkstra": _LATER},
    "scipy.sparse.linalg": {"LinearOperator": "._interface", "splu": _LATER},
    "scipy.spatial": {},
    "scipy.special": {"gammaln": _LATER},
}


def defer_imports() -> None:
    """From now on, defer the modules of DEFERRED. They must be bytecode, as in the page's wheels."""
    sys.meta_path.insert(0, _Deferring)


class _StandIn:
    """A function or a class that is fetched when it is used."""

    def __init__(self, fetch: Callable[[], Any]) -> None:
        self._fetch = fetch

    def __call__(self, *arguments: object, **options: object) -> Any:
        return self._fetch()(*arguments, **options)

    def __instancecheck__(self, instance: object) -> bool:
        return isinstance(instance, self._fetch())


class _Deferring(SourcelessFileLoader):
    @classmethod
    def find_spec(cls, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        """Find those modules as usual, as a hook of `import`, but give them this loader."""
        spec = PathFinder.find_spec(name, path) if name in DEFERRED else None
        if spec and spec.origin:
            spec.loader = cls(name, spec.origin)
        return spec

    def exec_module(self, module: ModuleType) -> None:
        def real(name: str) -> Any:
            if vars(module).get("__getattr__") is lazily:
                del vars(module)["__getattr__"]
                SourcelessFileLoader.exec_module(self, module)
            return getattr(module, name)

        def lazily(name: str) -> Any:
            source = DEFERRED[self.name].get(name)
            if source == _LATER:
                return _StandIn(lambda: real(name))
            if source:
                return getattr(importlib.import_module(source, self.name), name)
            if name.startswith("__") and name != "__all__":  # `import` itself probes for these.
                raise AttributeError(name)
            return real(name)

        vars(module)["__getattr__"] = lazily

"""Every check of the project. `python build.py test [NAME...]` installs the tools and runs this."""

import subprocess
import sys
import time
from pathlib import Path

from multipacking.site.node import node

ROOT = Path(__file__).resolve().parents[1]

Command = list[str | Path]


def python_tool(name: str, *arguments: str) -> Command:
    """Return the command for a tool of this Python environment."""
    return [sys.executable, "-P", "-m", name, *arguments]


def node_tool(script: str, *arguments: str) -> Command:
    """Return the command for a tool in web/node_modules."""
    return [node(), ROOT / "web" / "node_modules" / script, *arguments]


def all_checks() -> dict[str, Command]:
    """Return the checks by name, quickest first."""
    return {
        "ruff": python_tool("ruff", "check"),
        "format": python_tool("ruff", "format", "--check"),
        "biome": node_tool("@biomejs/biome/bin/biome", "ci", "--error-on-warnings"),
        "tsc": node_tool("typescript/bin/tsc", "--project", "web"),
        "mypy": python_tool("mypy"),
        "web": [node(), "--test", "--test-reporter=spec", *sorted(ROOT.glob("tests/web/*.test.js"))],
        "python": python_tool("pytest", "-q", "tests/python"),
        "bundle": [sys.executable, "-P", ROOT / "tests" / "bundle" / "run.py"],
        "browser": python_tool("pytest", "-q", "tests/browser"),
    }


def main(names: list[str]) -> int:
    """Run the named checks, or all. One that fails does not keep the others from running."""
    checks = all_checks()
    if unknown := [name for name in names if name not in checks]:
        print(f"error: no check is called {unknown[0]}; choose from {', '.join(checks)}", file=sys.stderr)
        return 2
    passed, lines = [], []
    for name in names or checks:
        print(f"\n== {name}", flush=True)
        started = time.monotonic()
        passed.append(subprocess.call(checks[name], cwd=ROOT) == 0)
        lines.append(f"{'ok' if passed[-1] else 'FAILED':8}{name:10}{time.monotonic() - started:6.1f} s")
    print("", *lines, f"checks: {sum(passed)} passed, {passed.count(False)} failed", sep="\n")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

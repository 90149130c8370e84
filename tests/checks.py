"""Every check of the project. `python build.py test [NAME...]` installs the tools and runs this."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from multipacking.site.node import node
from multipacking.variants.table import page_table

ROOT = Path(__file__).resolve().parents[1]
CORES = os.cpu_count() or 1
QUICK = ["core", "mypy", "web", "tsc", "biome", "imports", "ruff", "format"]
# The tests that start processes or build sites, which take most of the time.
FRONT_ENDS = ["tests/python/cli", "tests/python/site"]

Command = list[str | Path]


def python_tool(name: str, *arguments: str) -> Command:
    """Return the command for a tool of this Python environment."""
    return [sys.executable, "-P", "-m", name, *arguments]


def node_tool(script: str, *arguments: str) -> Command:
    """Return the command for a tool in web/node_modules."""
    return [node(), ROOT / "web" / "node_modules" / script, *arguments]


def all_checks() -> dict[str, Command]:
    """Return the checks by name, slowest first, so that the quick ones fill the gaps."""
    parallel = python_tool("pytest", "-q", f"--numprocesses={min(4, CORES)}")
    library = ["tests/python", *(f"--ignore={path}" for path in FRONT_ENDS)]
    web_tests = sorted(ROOT.glob("tests/web/*/*.test.js"))
    return {
        "browser": [*parallel, "tests/browser"],
        "bundle": [sys.executable, "-P", ROOT / "tests" / "bundle" / "run.py"],
        "shell": python_tool("pytest", "-q", *FRONT_ENDS),
        "slow": python_tool("pytest", "-q", "-m", "slow", *library),
        "core": [*parallel, "-m", "not slow", *library],
        "mypy": python_tool("mypy"),
        "web": [node(), "--import=./tests/web/built-in.js", "--test", "--test-reporter=spec", *web_tests],
        "tsc": node_tool("typescript/bin/tsc", "--project", "web"),
        "biome": node_tool("@biomejs/biome/bin/biome", "ci", "--error-on-warnings"),
        "imports": [Path(sys.executable).with_name("lint-imports"), "--no-cache"],
        "ruff": python_tool("ruff", "check"),
        "format": python_tool("ruff", "format", "--check"),
    }


def run(name: str, command: Command) -> tuple[bool, str, bytes]:
    """Return whether the check passed, its line of the summary, and what it printed."""
    started = time.monotonic()
    environment = {**os.environ, "MULTIPACKING_VARIANTS": page_table()}
    done = subprocess.run(
        command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    line = f"{'FAILED' if done.returncode else 'ok':8}{name:10}{time.monotonic() - started:6.1f} s"
    return not done.returncode, line, done.stdout


def main(names: list[str]) -> int:
    """Run the named checks, or all, side by side. One that fails does not keep the others from running."""
    checks = all_checks()
    groups = {"quick": QUICK, "python": ["core", "slow", "shell"], **{name: [name] for name in checks}}
    if unknown := [name for name in names if name not in groups]:
        print(f"error: no check is called {unknown[0]}; choose from {', '.join(groups)}", file=sys.stderr)
        return 2
    chosen = [name for name in checks if not names or any(name in groups[given] for given in names)]
    with ThreadPoolExecutor(CORES) as pool:
        running = [pool.submit(run, name, checks[name]) for name in chosen]
        for finished in as_completed(running):
            _, line, output = finished.result()
            print(f"\n== {line}", flush=True)
            sys.stdout.buffer.write(output)
            sys.stdout.buffer.flush()
    passed, lines, _ = zip(*(finished.result() for finished in running), strict=True)
    print("", *lines, f"checks: {sum(passed)} passed, {passed.count(False)} failed", sep="\n")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

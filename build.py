"""Build, serve, check or measure the project. What it needs is installed into .venv and web/node_modules."""

import argparse
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# The commands that run a script once the site is built. Each has a dependency group of its name.
SCRIPTS = {"test": ROOT / "tests" / "checks.py", "bench": ROOT / "tests" / "benchmarks" / "run.py"}


def install(group: str) -> None:
    """Install the pinned packages of py/requirements/GROUP.txt, unless that has been done."""
    requirements = ROOT / "py" / "requirements" / f"{group}.txt"
    installed = ENVIRONMENT / requirements.name
    if PYTHON.exists() and installed.exists() and installed.read_bytes() == requirements.read_bytes():
        return
    print(f"Installing the {group} tools into {ENVIRONMENT}", file=sys.stderr)
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        try:
            venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=True)
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(f"error: {ENVIRONMENT} could not be made ({error}). On Debian, install python3-venv.")
    if subprocess.call([PYTHON, "-m", "pip", "install", "--quiet", "--require-hashes", "-r", requirements]):
        sys.exit("error: pip failed. Check the connection and pip's index settings, then run this again.")
    installed.write_bytes(requirements.read_bytes())


def main() -> int:
    """Set up the environment, then hand over to the site builder, the checks or the benchmarks."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", nargs="?", choices=["build", "serve", *SCRIPTS], default="build")
    parser.add_argument(
        "--out", metavar="DIR", default=ROOT / "dist", help="the site's folder (default: dist)"
    )
    parser.add_argument("--wheels", metavar="DIR_OR_URL", help="a Pyodide distribution to take wheels from")
    parser.add_argument("--port", help="the port to serve on (default: 8000, or any free one)")
    parser.add_argument("names", nargs="*", help="for test and bench: what to run (default: all)")
    args = parser.parse_intermixed_args()
    if args.names and args.command not in SCRIPTS:
        parser.error(f"unrecognized arguments: {' '.join(args.names)}")
    if sys.version_info < (3, 11):  # noqa: UP036 (this script may be started by any Python)
        parser.error("Python 3.11 or later is needed")

    install(args.command if args.command in SCRIPTS else "build")
    site = Path(args.out).resolve()
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "py"), "MULTIPACKING_SITE": str(site)}
    # -P keeps this folder off the path, where build.py would hide a package of that name.
    command = [str(PYTHON), "-P", "-m", "multipacking.site", str(site)]
    command += ["--serve"] if args.command == "serve" else []
    command += [f"--{name}={getattr(args, name)}" for name in ("wheels", "port") if getattr(args, name)]
    if args.command == "serve" and os.name == "posix":
        os.execve(PYTHON, command, environment)  # so that ending this process ends the server
    status = subprocess.call(command, env=environment)
    if status or args.command not in SCRIPTS:
        return status
    return subprocess.call([PYTHON, SCRIPTS[args.command], *args.names], env=environment)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)

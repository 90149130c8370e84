"""Running other programs, with failures that say what to do."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from multipacking.errors import MultipackingError


class BuildError(MultipackingError):
    """The site could not be built or served; the message says why and what to do."""


def call(
    command: Sequence[str | Path],
    *,
    failure: str,
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
) -> str:
    """Run a program and return all it printed. If it fails, raise `failure` followed by that output."""
    result = subprocess.run(
        command,
        cwd=cwd,
        env=env,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    if result.returncode:
        raise BuildError(f"{failure}\n\n{result.stdout.strip()}")
    return result.stdout

"""Running a fresh interpreter that sees the same package."""

import os
import subprocess
import sys


def python(*arguments, content=b""):
    env = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    return subprocess.run(
        [sys.executable, *arguments], input=content, env=env, capture_output=True, check=True
    )

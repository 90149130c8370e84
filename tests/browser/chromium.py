"""Finding a Chromium or Chrome for the tests, and installing one where there is none."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from filelock import FileLock

SETTING = "MULTIPACKING_BROWSER"
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def on_path():
    return next(filter(None, map(shutil.which, NAMES)), None)


def install_with_apt():
    if not (shutil.which("apt-get") and os.geteuid() == 0):
        return None
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    subprocess.call(["apt-get", "update", "-qq"], env=environment)
    subprocess.call(["apt-get", "install", "-qq", "-y", "chromium"], env=environment)
    return on_path()


def find_chromium(playwright):
    """The browser named in the setting, else one on PATH, else one from apt, else Playwright's own."""
    if named := os.environ.get(SETTING):
        return shutil.which(named) or pytest.fail(f"{SETTING} is {named}, which is not a program.")
    own = Path(playwright.chromium.executable_path)
    # The tests run in several processes, and only one of them may install.
    with FileLock(Path(tempfile.gettempdir(), "multipacking-browser.lock")):
        if found := on_path() or (own.exists() and own) or install_with_apt():
            return found
        if subprocess.call([sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]):
            pytest.fail(f"No browser could be installed. Install Chromium or Chrome, or set {SETTING}.")
    return own

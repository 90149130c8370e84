"""Starting Firefox and WebKit so that they reach nothing but the test's own server.

That server stands in as their proxy and forwards nothing. Selenium is always given the path of its driver,
so it never runs Selenium Manager, which would download one.
"""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from selenium import webdriver
from selenium.webdriver.common.proxy import Proxy

FIREFOX = shutil.which("firefox") or shutil.which("firefox-esr")
MINI_BROWSER = next(
    (
        path
        for folder in ("lib/*", "libexec")
        for path in Path("/usr").glob(f"{folder}/webkit*gtk*/MiniBrowser")
    ),
    None,
)
os.environ.update(SE_OFFLINE="true", SE_AVOID_STATS="true")


def program(name):
    """Return the path of a program, or skip the test."""
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def firefox_preferences(site):
    """Return the preferences that keep Firefox's own services from reaching anybody."""
    server = urlsplit(site)
    return {
        "network.proxy.type": 1,
        "network.proxy.http": server.hostname,
        "network.proxy.http_port": server.port,
        "network.proxy.ssl": server.hostname,
        "network.proxy.ssl_port": server.port,
        "network.proxy.failover_direct": False,
        "network.proxy.allow_bypass": False,
        "network.dns.disablePrefetch": True,
        "network.connectivity-service.enabled": False,
        "network.captive-portal-service.enabled": False,
    }


@contextmanager
def firefox(site, folder):
    """Yield a driver for a headless Firefox, with its profile in `folder`."""
    options = webdriver.FirefoxOptions()
    options.binary_location = FIREFOX or pytest.skip("Firefox is not installed")
    for argument in "--headless", "--profile", str(folder):
        options.add_argument(argument)
    for name, value in firefox_preferences(site).items():
        options.set_preference(name, value)
    with webdriver.Firefox(options, webdriver.FirefoxService(program("geckodriver"))) as driver:
        yield driver


@contextmanager
def virtual_screen():
    """Yield the name of a new X display."""
    command = [program("Xvfb"), "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield ":" + server.stdout.readline().strip()
        finally:
            server.terminate()


@contextmanager
def webkit(site, folder):
    """Yield a driver for WebKitGTK on a virtual screen, with `folder` as its home."""
    executable, server = program("WebKitWebDriver"), urlsplit(site)
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(MINI_BROWSER or pytest.skip("WebKit's MiniBrowser is not installed"))
    options.add_argument("--automation")
    options.proxy = Proxy(
        {"httpProxy": server.netloc, "sslProxy": server.netloc, "noProxy": [server.hostname]}
    )
    with virtual_screen() as display:
        environment = {**os.environ, "DISPLAY": display, "GDK_BACKEND": "x11", "HOME": str(folder)}
        with webdriver.WebKitGTK(options, webdriver.WebKitGTKService(executable, env=environment)) as driver:
            yield driver

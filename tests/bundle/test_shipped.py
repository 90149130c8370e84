"""What only the shipped bundle can get wrong. run.py adds these to the tests that it runs there."""

import codecs
import encodings.aliases
import importlib
import sys
import traceback
import warnings
from zipfile import ZipFile

import pytest

import multipacking
from multipacking import bridge


def test_the_code_under_test_is_the_sites():
    assert sys.platform == "emscripten"
    for name in ("multipacking", "numpy", "networkx", "json"):
        assert importlib.import_module(name).__file__.endswith(".pyc")


def test_modules_of_the_standard_library_know_their_files():
    assert "sitecustomize" in sys.modules
    for name, file in ("json", "json/__init__.pyc"), ("json.decoder", "json/decoder.pyc"):
        module = importlib.import_module(name)
        assert module.__file__ == f"{module.__loader__.archive}/{file}"
        assert module.__loader__.get_data(module.__file__)


def test_a_module_lent_to_the_tests_is_still_missing_for_the_package():
    import wave

    assert "/lent/" in wave.__file__
    for statement in (
        "import wave",
        "from wave import open",
        "import importlib; importlib.import_module('wave')",
    ):
        with pytest.raises(ModuleNotFoundError, match="not shipped"):
            exec(statement, dict(vars(bridge)))
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("scipy.sparse")


def test_every_module_of_the_package_can_be_imported():
    with ZipFile(multipacking.__loader__.archive) as wheel:
        names = [
            name.removesuffix(".pyc").replace("/", ".") for name in wheel.namelist() if name.endswith(".pyc")
        ]
    assert "multipacking.bridge" in names
    for name in names:
        importlib.import_module(name.removesuffix(".__init__"))


def test_no_codec_is_lent_or_lost():
    for name in {*encodings.aliases.aliases.values(), "idna", "punycode", "utf_8_sig"} - {"mbcs"}:
        assert codecs.lookup(name)
        assert "/lent/" not in sys.modules[f"encodings.{name}"].__file__


def test_tracebacks_and_warnings_are_written_without_sources():
    with pytest.raises(KeyError) as raised:
        next(bridge.respond("{}"))
    assert 'File "multipacking/bridge.py", line' in "".join(traceback.format_exception(raised.value))
    assert "UserWarning: odd" in warnings.formatwarning("odd", UserWarning, "multipacking/bridge.py", 1)

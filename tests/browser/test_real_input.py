"""No browser test operates a control in a way that a visitor could not. This check starts no browser."""

import ast
from pathlib import Path

import pytest

# These methods of Playwright work on a control that cannot be clicked. driving.py has the replacements.
SHORTCUTS = {
    *("fill", "select_option", "select_text", "set_input_files", "press_sequentially"),
    *("focus", "blur", "check", "uncheck", "set_checked", "dispatch_event"),
}
# On a locator, these focus it without a click.
KEYBOARD_ONLY = {"press", "type"}


def is_shortcut(call):
    method, owner = call.func.attr, ast.unparse(call.func.value)
    if method in KEYBOARD_ONLY:
        return not owner.endswith(("keyboard", "self", "visitor"))
    if method == "clear":  # A list or a set has this method too, but it is not the result of a call.
        return isinstance(call.func.value, ast.Call)
    return method in SHORTCUTS or any(keyword.arg == "force" for keyword in call.keywords)


def shortcuts(source):
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    return [ast.unparse(call) for call in calls if isinstance(call.func, ast.Attribute) and is_shortcut(call)]


@pytest.mark.parametrize(
    "call", ["box.fill('a')", "box.press('Enter')", "edge_box(page).clear()", "box.click(force=True)"]
)
def test_a_shortcut_is_noticed(call):
    assert shortcuts(f"box.click()\npage.keyboard.press('a')\n{call}") == [call]


def test_no_browser_test_takes_a_shortcut():
    found = {path.name: shortcuts(path.read_text("utf-8")) for path in Path(__file__).parent.glob("*.py")}
    assert {name: calls for name, calls in found.items() if calls} == {}

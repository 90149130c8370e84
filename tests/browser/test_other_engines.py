"""The fields of the dialogs take real clicks and keys in Firefox and in WebKit, which Selenium drives."""

import pytest
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from driving import unpack
from engines import firefox, webkit
from hosting import TIMEOUT_MS


class Visitor:
    """Moves the pointer and presses keys. Selenium's `send_keys` and `Select` would need no working click."""

    def __init__(self, driver):
        self.driver = driver

    def until(self, condition, failure):
        wait = WebDriverWait(self.driver, TIMEOUT_MS / 1000, 0.1, [StaleElementReferenceException])
        return wait.until(lambda _: condition(), failure)

    def find(self, path):
        def usable():
            found = self.driver.find_elements(By.XPATH, path)
            return next((each for each in found if each.is_displayed() and each.is_enabled()), None)

        return self.until(usable, f"nothing matches {path}")

    def field(self, name):
        labelled = f"//dialog//label[contains(., '{name}')]//input"
        return self.find(f"//dialog//*[@aria-label='{name}'] | {labelled}")

    def click(self, element):
        self.driver.execute_script("arguments[0].scrollIntoView({ block: 'center' })", element)
        ActionChains(self.driver, duration=0).click(element).perform()

    def press(self, name):
        self.click(self.find(f"//button[@aria-label='{name}' or normalize-space()='{name}']"))

    def enter(self, name):
        field = self.field(name)
        self.click(field)
        self.until(lambda: self.driver.switch_to.active_element == field, f"{name} did not take the focus")
        return field

    def write(self, name, text):
        field = self.enter(name)
        ActionChains(self.driver).key_down(Keys.CONTROL).send_keys("a").key_up(Keys.CONTROL).perform()
        ActionChains(self.driver).send_keys(text.replace("\n", Keys.RETURN)).perform()
        self.until(lambda: field.get_property("value") == text, f"{name} did not take the text")

    def choose(self, name, value):
        field = self.enter(name)
        # The open list is a window of the browser's own, which the driver's pointer and keys do not reach.
        field.find_element(By.CSS_SELECTOR, f"option[value='{value}']").click()
        self.until(lambda: field.get_property("value") == value, f"{name} did not change to {value}")

    def expect_text(self, text):
        self.find(f"//dialog[contains(normalize-space(), '{text}')]")

    def expect_values(self, *values):
        script = "return [...document.querySelectorAll('output[data-value]')].map((o) => o.dataset.value)"
        self.until(lambda: self.driver.execute_script(script) == list(values), f"the values are not {values}")


@pytest.fixture(scope="module", params=[firefox, webkit], ids=lambda start: start.__name__)
def driver(request, site, tmp_path_factory):
    with request.param(site, tmp_path_factory.mktemp("browser")) as driver:
        driver.set_window_size(1280, 900)
        yield driver


@pytest.fixture
def visitor(driver, site):
    driver.get("about:blank")
    driver.get(site + "#edges=a-b-c-d")
    visitor = Visitor(driver)
    visitor.expect_values("2", "2", "2")
    return visitor


def test_share(visitor):
    def link():
        return unpack(visitor.field("Link").get_property("value"))

    visitor.press("Share")
    visitor.write("Caption", "Look here")
    visitor.choose("Opens on", "try-packing")
    visitor.until(lambda: link().get("settings", {}).get("view") == "try-packing", "the link is no exercise")
    assert link()["caption"] == "Look here"
    visitor.choose("Theme", "dark")
    assert "theme=dark" in visitor.enter("Embed code").get_property("value")


def test_open(visitor):
    visitor.press("Open")
    visitor.write("The graph as text", "Bg\nDhc")
    visitor.write("There are 2 graphs", "2")
    visitor.expect_text("5 vertices, 5 edges")
    visitor.press("Open this graph")
    visitor.expect_values("1", "5/3", "2")
    visitor.press("Open")
    visitor.write("The graph as text", "a b")
    visitor.expect_text("2 vertices, 1 edge")
    visitor.choose("Format", "dimacs")
    visitor.expect_text("Line 1")


def test_export(visitor):
    visitor.press("Export")
    assert "tikzpicture" in visitor.enter("TikZ code").get_property("value")
    visitor.choose("Format", "graph6")
    # WebKit's driver has no setting for downloads, so the file's name is noted in place of saving it.
    visitor.driver.execute_script("""HTMLAnchorElement.prototype.click = function () {
      window.saved = this.download;
    }""")
    visitor.press("Download")
    name = visitor.until(lambda: visitor.driver.execute_script("return window.saved"), "nothing was saved")
    assert name.endswith(".g6")


def test_families(visitor):
    for name in "Examples", "Families", "Grid":
        visitor.press(name)
    visitor.write("Parameters", "2,2")
    visitor.press("Draw it")
    visitor.expect_values("1", "4/3", "2")

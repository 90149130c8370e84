"""The guards that every browser test relies on do fire."""

import pytest

from hosting import watched_page


def test_an_uncaught_error_fails_the_test(browser, site):
    with pytest.raises(AssertionError, match="on purpose"), watched_page(browser, site) as page:
        page.goto(site + "licenses.txt")
        with page.expect_event("pageerror"):
            page.evaluate("setTimeout(() => { throw new Error('on purpose') })")


def test_a_workers_request_outside_the_site_fails_the_test(browser, site):
    outside = site.rsplit("/", 2)[0] + "/elsewhere"
    with (
        pytest.raises(AssertionError, match=r"left the site.*elsewhere"),
        watched_page(browser, site) as page,
    ):
        page.goto(site + "licenses.txt")
        with page.expect_response(outside):
            page.evaluate(
                "code => { new Worker(URL.createObjectURL(new Blob([code]))) }", f"fetch('{outside}')"
            )

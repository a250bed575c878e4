import html
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from expert.web import create_app

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]


class Client(TestClient):
    def link(self, response, words):
        """The address of the first link whose text begins with these words."""
        return html.unescape(re.search(rf'href="([^"]*)"[^>]*>{re.escape(words)}', response.text)[1])

    def follow(self, response, words):
        return self.get(self.link(response, words))

    def example(self, name):
        return self.post("/open", files={"file": (name, (EXAMPLES / name).read_bytes())})


@pytest.fixture(scope="session")
def examples():
    return EXAMPLES


@pytest.fixture(scope="session")
def client():
    with Client(create_app(engine="builtin")) as client:
        yield client


@contextmanager
def serving():
    command = [sys.executable, "-c", "from expert.cli import main; main()", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.fixture(scope="session")
def server():
    """The origin of a real `bearing-expert serve`."""
    with serving() as origin:
        yield origin


@pytest.fixture
def fresh_server():
    """One that has not yet answered anything."""
    with serving() as origin:
        yield origin


# Playwright holds an event loop while it lives, so it must not outlast its module.
@pytest.fixture(scope="module")
def browser():
    names = filter(None, [os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"])
    program = next(filter(None, map(shutil.which, names)), None)
    if not program:
        pytest.skip("no browser was found: put chromium on the PATH, or name it in CHROMIUM")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def open_page(browser, server):
    """Opens a tab. A script error, or a breach of the content policy, fails the test."""
    faults, pages = [], []

    def opened(address, **settings):
        page = browser.new_page(base_url=server, **settings)
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        pages.append(page)
        page.goto(address)
        return page

    yield opened
    for page in pages:
        page.close()
    assert not faults

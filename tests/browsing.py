"""A report in a real browser."""
import atexit
import os
import shutil
from pathlib import Path
from urllib.parse import urlencode

import pytest
from conftest import ROOT, write_tables
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

from plots.results.reading import load

SNAP_FOLDER = Path.home() / "snap/chromium/common"
UNFOLD = "document.querySelectorAll('details').forEach(each => each.open = true)"


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage",
                 *["no-sandbox"] * (os.geteuid() == 0)):
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as driver:
        driver.set_network_conditions(offline=True, latency=0, throughput=0)
        yield driver


@pytest.fixture
def page(browser):
    resize(browser, 1280)
    yield browser
    assert browser.get_log("browser") == []


def resize(browser, width):
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False})


@pytest.fixture(scope="module")
def field(tmp_path_factory):
    return write_tables(load(ROOT / "results/field"), tmp_path_factory.mktemp("field"))


def address_of(results):
    """Ubuntu's Chromium is a snap, which has a /tmp of its own and sees only plain files in the home."""
    path = results.folder / "report.html"
    if SNAP_FOLDER.is_dir():
        path = Path(shutil.copy(path, SNAP_FOLDER / f"concise-test-{os.getpid()}.html"))
        atexit.register(path.unlink, missing_ok=True)
    return path.as_uri()


def visit(page, results, *fields, fragment=None):
    page.get("about:blank")
    page.get(f"{address_of(results)}#{fragment or urlencode(fields)}")
    WebDriverWait(page, 60).until(lambda _: page.find_elements(By.ID, "summary"))


def find(page, selector):
    return page.find_element(By.CSS_SELECTOR, selector)


def press(page, *keys):
    webdriver.ActionChains(page).send_keys(*keys).perform()

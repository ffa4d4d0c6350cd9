"""Real JupyterLab on loopback, seen through headless Chromium."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from nbformat import v4
from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

import harness

BROWSER_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
SETTINGS: dict[str, dict[str, Any]] = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
}


def chromium() -> str | None:
    """The browser named by the variable CHROMIUM, or one on the PATH."""
    names = [os.getenv("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@dataclass
class Lab:
    browser: Browser
    url: str
    token: str
    folder: Path
    """Where the server finds its notebooks."""
    outside_requests: list[str] = field(default_factory=list)
    """What the pages asked of any other server; these requests are blocked."""

    def new_page(self, width: int = 1200, height: int = 900, scale: float = 1) -> Page:
        page = self.browser.new_page(
            viewport={"width": width, "height": height}, device_scale_factor=scale
        )
        page.set_default_timeout(harness.PATIENCE * 1000)
        origin = "/".join(self.url.split("/")[:3]) + "/"

        def block(route: Any) -> None:
            self.outside_requests.append(route.request.url)
            route.abort()

        page.route(lambda url: not url.startswith(origin), block)
        return page

    def write(self, name: str, *cells: str) -> None:
        """Makes a Lasker notebook of these code cells."""
        notebook = v4.new_notebook(cells=[v4.new_code_cell(code) for code in cells])
        notebook.metadata.kernelspec = {"name": "lasker", "display_name": "Lasker"}
        (self.folder / name).write_text(v4.writes(notebook), encoding="utf-8")

    def open(self, notebook: str, page: Page | None = None) -> Page:
        """Opens a notebook alone, and waits for its kernel."""
        page = page or self.new_page()
        workspace = secrets.token_hex(4)
        page.goto(f"{self.url}lab/workspaces/{workspace}/tree/{notebook}?token={self.token}")
        page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus == 'idle'"
        )
        page.evaluate("jupyterapp.shell.collapseLeft()")
        page.wait_for_selector("#jupyterlab-splash", state="detached")
        return page


def command(page: Page, name: str, **args: object) -> None:
    """Does what a menu item does, and waits for it to finish."""
    page.evaluate(
        "async ([name, args]) => { await jupyterapp.commands.execute(name, args) }", [name, args]
    )


def type_in_cell(page: Page, keys: str) -> str:
    """Types in the first cell, key by key, and gives the text that the editor made of it."""
    page.locator(".jp-CodeCell .cm-content").first.click()
    page.keyboard.type(keys)
    cell = "jupyterapp.shell.currentWidget.content.activeCell"
    return str(page.evaluate(f"{cell}.model.sharedModel.getSource()"))


def set_theme(page: Page, theme: str) -> None:
    command(page, "apputils:change-theme", theme=f"JupyterLab {theme}")
    page.wait_for_selector(f"body[data-jp-theme-name='JupyterLab {theme}']", state="attached")
    page.wait_for_selector("#jupyterlab-splash", state="detached")


def answer(page: Page) -> Locator:
    """The last table of a decomposition."""
    caption = page.locator("caption", has_text="Primary decomposition")
    return page.locator(".jp-OutputArea-output table", has=caption).last


def wait_for_typesetting(page: Page) -> None:
    expect(answer(page).locator(".katex").last).to_be_attached(timeout=30_000)
    page.evaluate("async () => { await document.fonts.ready }")


@contextmanager
def running(
    base_url: str = "/",
    program: Sequence[str] = (sys.executable, "-m", "jupyterlab"),
    environment: Mapping[str, str] = os.environ,
) -> Iterator[Lab]:
    """Serves a copy of the notebooks. By default, call it inside `harness.private_jupyter`."""
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = Path(shutil.copytree(harness.NOTEBOOKS, Path(scratch, "notebooks")))
        for plugin, settings in SETTINGS.items():
            file = Path(scratch, "settings", "@jupyterlab", f"{plugin}.jupyterlab-settings")
            file.parent.mkdir(parents=True)
            file.write_text(json.dumps(settings))
        token = secrets.token_hex(16)
        arguments = [
            *(*program, "--no-browser", "--allow-root"),
            *("--ip=127.0.0.1", "--port=0", "--expose-app-in-browser", "--log-level=ERROR"),
            f"--ServerApp.base_url={base_url}",
            f"--LabApp.user_settings_dir={scratch}/settings",
            f"--LabApp.workspaces_dir={scratch}/workspaces",
            "--LabApp.extension_manager=readonly",
            "--LabApp.log_level=ERROR",
        ]
        environment = {**environment, "JUPYTER_TOKEN": token, "JUPYTER_RUNTIME_DIR": scratch}
        with subprocess.Popen(arguments, cwd=folder, env=environment) as server:
            try:
                url = server_url(Path(scratch), server)
                browser = playwright.chromium.launch(executable_path=chromium(), args=BROWSER_FLAGS)
                yield Lab(browser, url, token, folder)
            finally:
                server.terminate()


def server_url(runtime: Path, server: subprocess.Popen[bytes]) -> str:
    """Waits for the server to leave its address in Jupyter's runtime folder."""
    deadline = time.monotonic() + harness.PATIENCE
    while server.poll() is None and time.monotonic() < deadline:
        # The page is written after the description, which is then whole.
        if any(runtime.glob("jpserver-*-open.html")):
            return str(json.loads(next(runtime.glob("jpserver-*.json")).read_text())["url"])
        time.sleep(0.1)
    raise RuntimeError("JupyterLab did not start")

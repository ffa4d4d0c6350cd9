import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import harness
import lab

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def server(need):
    need(lab.chromium(), "Chromium")
    with lab.running(base_url="/user/emmy/") as running:
        yield running
        assert running.outside_requests == []


def assert_the_papers_table(table):
    expect(table.locator("tbody tr")).to_have_count(4)
    expect(table.locator("tbody tr", has_text="embedded")).to_have_count(3)
    assert "\\" not in table.inner_text(), "TeX is showing"


def test_the_paper_is_typeset_from_the_kernels_own_folder(server):
    page = server.open("paper.ipynb")
    lab.command(page, "notebook:clear-all-cell-outputs")
    lab.command(page, "notebook:run-all-cells")
    expect(lab.answer(page).locator("tbody tr").last.locator(".katex").first).to_be_visible()
    assert_the_papers_table(lab.answer(page))
    page.wait_for_function(
        "[...document.fonts].some(f => f.family.includes('KaTeX_Math') && f.status == 'loaded')"
    )
    expect(page.locator(".lasker [data-tex]:not(:has(.katex))")).to_have_count(0)
    assert server.outside_requests == []
    page.close()


def test_the_paper_reads_well_untrusted(server):
    shutil.copy(harness.NOTEBOOKS / "paper.ipynb", server.folder / "untrusted.ipynb")
    page = server.open("untrusted.ipynb")
    assert_the_papers_table(lab.answer(page))
    assert page.locator(".jp-OutputArea-output .katex").count() == 0
    page.close()


def test_the_paper_reads_well_as_exported_html(server):
    export = [sys.executable, "-m", "nbconvert", "--to=html", "--stdout", "--log-level=ERROR"]
    html = subprocess.check_output([*export, harness.NOTEBOOKS / "paper.ipynb"], encoding="utf-8")
    page = server.browser.new_page(offline=True)
    page.route("**/*", lambda route: route.abort())
    page.set_content(html)
    assert_the_papers_table(lab.answer(page))
    page.close()


def test_a_long_cell_shows_progress_and_is_interrupted(server):
    server.write("long.ipynb", "kept = 6 * 7", "1; while (1) { }", "kept")
    page = server.open("long.ipynb")
    outputs = [page.locator(".jp-CodeCell").nth(n).locator(".jp-OutputArea") for n in range(3)]
    page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(outputs[1]).to_contain_text(re.compile(r"computing · \d+ s"))
    page.get_by_title("Interrupt the kernel").first.click()
    expect(outputs[1]).to_contain_text("Interrupted")
    expect(outputs[1]).not_to_contain_text("computing")
    expect(outputs[2]).to_be_empty()
    page.locator(".jp-CodeCell .cm-content").nth(2).click()
    page.keyboard.press("Control+Enter")
    expect(outputs[2]).to_contain_text("42")
    page.close()


def test_tab_completes_and_shift_tab_helps(server):
    server.write("help.ipynb", "")
    page = server.open("help.ipynb")
    page.locator(".jp-CodeCell .cm-content").click()
    page.keyboard.type("prim")
    page.keyboard.press("Tab")
    page.locator(".jp-Completer-item[data-value='primefactors']").click()
    expect(page.locator(".jp-CodeCell .cm-content")).to_have_text("primefactors")
    page.keyboard.press("Shift+Tab")
    expect(page.locator(".jp-Tooltip")).to_contain_text("primefactors(")
    page.close()


def test_without_the_extension_the_editor_keeps_lines_flush(server):
    server.write("flush.ipynb", "")
    page = server.open("flush.ipynb")
    expect(page.locator(".jp-CodeCell .cm-content")).to_have_attribute("data-language", "go")
    typed = "R = ZZ[x,y]\nN = <[0,y,x], [0,0,18x]>\nD = primdec(N)\nD\nverify(D)"
    assert lab.type_in_cell(page, typed) == typed
    page.close()

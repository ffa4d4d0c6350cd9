"""The wheel, built and installed where there is no Java, and its extension.

It takes some minutes, so pytest runs this file only when it is named. LASKER_VENV names an
environment in which the wheel, JupyterLab and Notebook are installed already.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat import v4
from playwright.sync_api import expect

import harness
import lab
import notebooks

expect.set_options(timeout=60_000)

EXAMPLE = "R = ZZ[x,y]\nN = <[0,0,x y^2 - x^2 - x y], [0,y,x], [0,x,2xy-x], [x,0,-xy], [0,0,18x]>\n"


@pytest.fixture(scope="session", autouse=True)
def kernelspec():
    """No kernel is installed from the jar here."""


@pytest.fixture(scope="module")
def venv(tmp_path_factory):
    if ready := os.getenv("LASKER_VENV"):
        return Path(ready)
    scratch = tmp_path_factory.mktemp("wheel")
    folder = scratch / "new env"
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "wheel", "--no-deps", "-w", scratch, harness.ROOT], check=True)
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    install = ["install", "--no-compile", *scratch.glob("lasker-*.whl"), "jupyterlab", "notebook"]
    subprocess.run([*pip, "--python", folder / "bin" / "python", *install], check=True)
    return folder


@pytest.fixture(scope="module")
def user(venv, tmp_path_factory):
    """The environment of someone who has this on the PATH, and nothing else."""
    variables = {"PATH": str(venv / "bin"), "HOME": str(tmp_path_factory.mktemp("home"))}
    assert not shutil.which("java", path=variables["PATH"])
    return variables


@pytest.fixture(scope="module")
def server(user, need):
    need(lab.chromium(), "Chromium")
    with lab.running(program=["lasker", "lab", "--dir=."], environment=user) as running:
        yield running
        assert running.outside_requests == []


def run(user, *command, **options):
    return subprocess.check_output(command, env=user, encoding="utf-8", **options)


def test_the_command_runs_scripts_from_its_cache(user, tmp_path):
    (tmp_path / "é.sing").write_text(EXAMPLE + "primdec(N)")
    assert "4 components" in run(user | {"LC_ALL": "C"}, "lasker", "run", "é.sing", cwd=tmp_path)
    loaded = run(user, "lasker", "-J-Xlog:class+load", "run", "-", input="1")
    assert "dev.lasker.lang.Session source: shared objects file" in loaded
    usage = run(user, "lasker", "--help")
    assert "Usage: lasker" in usage and all(f"\n  {c} " in usage for c in ("run", "repl", "lab"))


def test_the_python_client_needs_nothing_else(user):
    script = "import lasker; print(lasker.primdec(['6x', 'x^2'])[2].prime)"
    assert run(user, "python", "-c", script) == "<3, x>\n"


def test_the_command_needs_no_cache(user, tmp_path):
    (tmp_path / "file").touch()
    odd = {"XDG_CACHE_HOME": str(tmp_path / "file"), "JAVA_TOOL_OPTIONS": "-XX:+UseSerialGC"}
    assert run(user | odd, "lasker", "run", "-", input="6 * 7") == "42\n"


def test_the_papers_notebook_runs(user, tmp_path):
    paper = harness.NOTEBOOKS / "paper.ipynb"
    (tmp_path / "lasker.py").write_text("raise SystemExit('a file of the user, not the package')")
    shutil.copy(paper, tmp_path)
    run(user, "jupyter", "execute", "--inplace", "paper.ipynb", cwd=tmp_path)
    fresh = notebooks.read(tmp_path / "paper.ipynb")
    notebooks.drop_progress(fresh)
    assert notebooks.plain_outputs(fresh) == notebooks.plain_outputs(notebooks.read(paper))


def test_install_serves_another_jupyter_and_leaves_pips_files(user, venv, tmp_path):
    run(user, "lasker", "install", "--prefix", tmp_path)
    assert list(tmp_path.glob("share/jupyter/labextensions/*/static/remoteEntry*"))
    run(user, "lasker", "uninstall", "--prefix", tmp_path)
    assert not [file for file in tmp_path.rglob("*") if file.is_file()]
    own = ["lasker", "uninstall", "--prefix", venv]
    assert "pip uninstall" in subprocess.run(own, env=user, capture_output=True, text=True).stderr


def test_lab_opens_the_paper_typeset_and_links_lead_to_the_manual(server):
    page = server.new_page()
    page.goto(f"{server.url}?token={server.token}")
    lab.wait_for_typesetting(page)
    assert not page.evaluate("jupyterapp.shell.currentWidget.model.trusted")
    expect(page.locator(".jp-OutputArea script")).to_have_count(0)
    expect(page.locator("[class^='lasker-formula-']:not(:has(.katex))")).to_have_count(0)
    page.locator(".jp-RenderedMarkdown a[href*='algorithm.md']").first.click()
    expect(page.locator(".jp-MarkdownViewer h1")).to_be_visible()
    page.close()


def test_lab_keeps_the_users_changes(user, server, tmp_path):
    changed = tmp_path / "notebooks" / "paper.ipynb"
    changed.parent.mkdir()
    changed.write_text("mine")
    run(user, "lasker", "lab", "--dir", tmp_path, "--version")
    assert changed.read_text() == "mine" and changed.with_name("tour.ipynb").exists()


def test_notebook_7_typesets_too(server):
    page = server.new_page()
    page.goto(f"{server.url}notebooks/notebooks/paper.ipynb?token={server.token}")
    page.locator(".jp-OutputArea-output .katex").first.wait_for()
    page.close()


def test_an_untrusted_notebook_gets_nothing_past_the_sanitiser(server):
    formulas = [r"\href{javascript:alert(1)}{x}", r"\def\a#1{\a{#1#1}}\a x", "x^2"]
    html = (
        '<div class="lasker x"><script>window.ran = 1</script><img src=x onerror="window.ran = 1">'
        + "".join(f'<span data-tex="{tex}">plain</span>' for tex in formulas)
    )
    cell = v4.new_code_cell(outputs=[v4.new_output("display_data", {"text/html": html})])
    server.write("foreign.ipynb")
    notebook = notebooks.read(server.folder / "foreign.ipynb")
    notebook.cells = [cell]
    nbformat.write(notebook, server.folder / "foreign.ipynb")
    page = server.open("foreign.ipynb")
    expect(page.locator(".lasker-formula-2 .katex")).to_be_visible()
    expect(page.locator(".lasker-formula-1")).to_have_text("plain")
    expect(page.locator(".jp-OutputArea :is(a, script, [onerror])")).to_have_count(0)
    assert page.evaluate("window.ran") is None
    page.close()


def test_the_editor_knows_the_language(server):
    server.write("editor.ipynb", "")
    page = server.open("editor.ipynb")
    typed = "R = ZZ[a,b,c]\nI = <a,\nb>\nif (a < b) {\nprimdec(I) // why\n}\nJ = ⟨a⟩ + <b>"
    assert lab.type_in_cell(page, typed) == typed.replace("\nb", "\n    b").replace(
        "\np", "\n    p"
    )
    expect(page.locator(".cm-matchingBracket")).to_have_text(["<", ">"])
    for _ in " + <b>":
        page.keyboard.press("ArrowLeft")
    expect(page.locator(".cm-matchingBracket")).to_have_text(["⟨", "⟩"])
    colours = page.locator(".jp-CodeCell .cm-content").evaluate(
        """editor => {
          const walker = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT), colours = {};
          for (let text; (text = walker.nextNode()); )
            colours[text.data.trim()] = getComputedStyle(text.parentNode).color;
          return colours;
        }"""
    )
    assert colours["[a,b,c]"] == colours["R"]
    assert len({colours[word] for word in ("R", "ZZ", "primdec", "// why")}) == 4
    page.keyboard.press("Control+/")
    expect(page.locator(".jp-CodeCell .cm-line").last).to_contain_text("// J =")
    page.close()


def test_a_decomposition_is_sorted_folded_and_copied(server):
    code = "R = ZZ[x,y]; D = primdec(<66> ∩ <x, y, 5>^12); D"
    server.write("table.ipynb", code, "x^2 / 1", "")
    page = server.open("table.ipynb")
    page.context.grant_permissions(["clipboard-read"])
    lab.command(page, "notebook:run-all-cells")
    lab.wait_for_typesetting(page)
    table = lab.answer(page)
    numbers = table.locator("tbody th")
    expect(numbers).to_have_text(["1", "2", "3", "4"])
    for _ in range(2):
        table.get_by_role("button", name="Prime").click()
    primes = table.locator("tbody td:nth-child(3) annotation").all_text_contents()
    assert ["".join(filter(str.isdigit, tex)) for tex in primes] == ["11", "5", "3", "2"]

    expect(table.get_by_role("button", name="Show all")).to_be_visible()
    folded = table.bounding_box()["height"]
    table.get_by_role("button", name="Show all").click()
    assert table.bounding_box()["height"] > folded

    def copy(index, label):
        page.locator(".lasker-result").nth(index).hover()
        page.get_by_role("button", name=label).nth(index).click()
        return page.evaluate("navigator.clipboard.readText()")

    assert copy(1, "Copy LaTeX") == "x^{2}"
    pasted = copy(0, "Copy input")
    page.locator(".jp-CodeCell .cm-content").nth(2).fill(f"size({pasted}) * 1000")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".jp-CodeCell").nth(2).locator(".jp-OutputArea")).to_contain_text("4000")
    page.close()

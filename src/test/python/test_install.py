import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

import harness
import notebooks

posix_only = pytest.mark.skipif(os.name == "nt", reason="install.sh needs a POSIX shell")

BUILD_AN_EMPTY_EXTENSION = """
from pathlib import Path
built = Path(__file__).parents[1] / "target" / "labextension"
(built / "static").mkdir(parents=True)
(built / "static" / "entry.js").touch()
(built / "package.json").touch()
"""


def run_the_paper(monkeypatch, data_directory):
    """Runs the paper's notebook where Jupyter can find only the kernel in this directory."""
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(data_directory))
    notebook = notebooks.execute(notebooks.read(harness.NOTEBOOKS / "paper.ipynb"))
    assert any("embedded" in text for text in notebooks.plain_outputs(notebook))


def argv(folder):
    return json.loads((folder / "kernel.json").read_text(encoding="utf-8"))["argv"]


def test_the_folder_holds_what_the_browser_needs(kernelspec):
    files = {path.relative_to(kernelspec).as_posix() for path in kernelspec.rglob("*")}
    assert files >= {"logo-32x32.png", "logo-64x64.png", "logo-svg.svg", "katex/LICENSE"}
    assert files >= {"katex/loader.mjs", "katex/katex.mjs", "katex/fonts/KaTeX_Main-Regular.woff2"}
    assert not any(name.endswith(".new") for name in files)


def test_java_accepts_the_class_archive(kernelspec):
    java, *options = argv(kernelspec)[:-2]
    command = [java, "-Xshare:on", "-verbose:class", *options, "--version"]
    loaded = subprocess.check_output(command, text=True)
    assert "dev.lasker.jupyter.Kernel source: shared objects file" in loaded


def test_from_the_jar_alone_with_no_jupyter_on_the_path(tmp_path, monkeypatch):
    jar = Path(shutil.copy(harness.JAR, tmp_path / "a download.jar"))
    prefix = tmp_path / "Program Files" / "it's é"
    java = shutil.which(harness.JAVA)
    bare = {**os.environ, "PATH": str(tmp_path)}
    subprocess.run([java, "-jar", jar, "install", "--prefix", prefix], env=bare, check=True)
    jar.unlink()
    run_the_paper(monkeypatch, prefix / "share" / "jupyter")


@posix_only
def test_from_a_clone_that_is_then_deleted(tmp_path, monkeypatch, need):
    need(shutil.which("git") and shutil.which("mvn"), "git and Maven")
    origin, clone, home = tmp_path / "origin", tmp_path / "my clone", tmp_path / "my data"
    # A repository of the files as they are now, so that uncommitted work is tested too.
    unwanted = shutil.ignore_patterns(".*", "target", "node_modules")
    shutil.copytree(harness.ROOT, origin, ignore=unwanted)
    author = ["-c", "user.name=Test", "-c", "user.email=test@localhost"]
    for step in (["init", "-q"], ["add", "."], [*author, "commit", "-qm.", "--no-gpg-sign"]):
        subprocess.run(["git", *step], cwd=origin, check=True)
    subprocess.run(["git", "clone", "-q", origin.as_uri(), clone], check=True)
    # The real build of the extension is part of the wheel's, in check_wheel.py.
    (clone / "extension" / "build.py").write_text(BUILD_AN_EMPTY_EXTENSION)
    lab = tmp_path / "bin" / "jupyter-lab"
    lab.parent.mkdir()
    lab.write_text('#!/bin/sh\necho "JupyterLab in $(basename "$PWD"): $*"\n')
    lab.chmod(0o755)
    monkeypatch.setenv("PATH", str(lab.parent), prepend=os.pathsep)
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(home))
    said = subprocess.check_output([clone / "install.sh", "--lab"], cwd=tmp_path, text=True)
    assert "JupyterLab in notebooks: paper.ipynb" in said and f"root_dir={clone}" in said
    assert list(home.glob("labextensions/*/static/entry.js"))
    shutil.rmtree(clone)
    shutil.rmtree(origin)
    run_the_paper(monkeypatch, home)


@posix_only
@pytest.mark.parametrize(
    ("tools", "complaint"),
    [
        ({}, "a JDK, version 17 or newer, is needed"),
        ({"javac": "echo javac 1.8.0_402 >&2"}, "is older"),
        ({"javac": "echo javac 21"}, "Maven is needed"),
        ({"javac": "echo javac 17.0.2", "mvn": "exit 1"}, "--lab needs Python 3"),
        ({"javac": "echo javac 25", "mvn": "exit 1", "python3": "exit 1"}, "venv module"),
    ],
)
def test_a_missing_prerequisite_is_named(tmp_path, tools, complaint):
    script = shutil.copy(harness.ROOT / "install.sh", tmp_path)
    for name in ("bash", "dirname", "sed"):
        (tmp_path / name).symlink_to(shutil.which(name))
    for name, body in tools.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    environment = {"PATH": str(tmp_path)}
    done = subprocess.run([script, "--lab"], env=environment, capture_output=True, text=True)
    assert done.returncode == 1 and complaint in done.stderr


def test_options_reinstalling_and_uninstalling(tmp_path, monkeypatch):
    monkeypatch.setenv("VIRTUAL_ENV", str(tmp_path))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "share" / "jupyter"))
    folder = tmp_path / "share" / "jupyter" / "kernels" / "big"
    where = ("--sys-prefix", "--name", "Big")
    assert harness.lasker("install", *where, "--heap", "1.5g").returncode == 0
    assert "-Xmx1536m" in argv(folder)
    with harness.Kernel("big") as running:
        again = harness.lasker("install", *where, '--display-name=A "B"', jar=folder / "lasker.jar")
        assert again.returncode == 0
        (result,) = running.run("R = ZZ[x]; primdec(<6*x>)").contents("execute_result")
        assert "kernelspecs/big/" in result["data"]["text/html"]
    assert json.loads((folder / "kernel.json").read_text())["display_name"] == 'A "B"'
    assert harness.lasker("uninstall", *where).returncode == 0
    assert list(folder.parent.iterdir()) == []
    assert "no kernel is installed" in harness.lasker("uninstall", *where).stderr


def test_sys_prefix_is_that_of_the_python_on_the_path(monkeypatch):
    for variable in ("VIRTUAL_ENV", "CONDA_PREFIX"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    done = harness.lasker("uninstall", "--sys-prefix", "--name", "absent")
    assert str(Path(sys.prefix, "share", "jupyter", "kernels", "absent")) in done.stderr


@pytest.mark.parametrize("command", ["install", "uninstall"])
def test_another_kernel_is_left_alone(tmp_path, command):
    spec = tmp_path / "share" / "jupyter" / "kernels" / "python3" / "kernel.json"
    spec.parent.mkdir(parents=True)
    spec.write_text("{}")
    done = harness.lasker(command, "--prefix", tmp_path, "--name", "python3")
    assert done.returncode == 1 and "is not Lasker" in done.stderr
    assert list(spec.parent.iterdir()) == [spec] and spec.read_text() == "{}"


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        (["--prefix", ".", "--name", ".."], "a kernel's name"),
        (["--prefix", "file"], "cannot install into"),
        (["--prefix", ".", "--user"], "mutually exclusive"),
        (["--prefix", ".", "--heap", "lots"], "such as 512m or 8g"),
    ],
)
def test_a_bad_option_installs_nothing(tmp_path, options, complaint):
    (tmp_path / "file").touch()
    done = harness.lasker("install", *options, cwd=tmp_path)
    assert done.returncode != 0 and complaint in done.stderr and "Exception" not in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_the_variable_sets_the_heap_and_both_processes_end_together():
    with harness.Kernel(LASKER_HEAP="300m") as kernel:
        (child,) = kernel.process.children()
        assert "-Xmx300m" in child.cmdline()
        assert kernel.value("1 + 1") == "2"
        psutil.Process(kernel.process.pid).kill()
        assert harness.ends(child)


def test_the_kernel_starts_when_the_environment_names_another_collector():
    with harness.Kernel(JAVA_TOOL_OPTIONS="-XX:+UseSerialGC") as kernel:
        assert kernel.value("1 + 1") == "2"


@posix_only
def test_the_kernel_starts_after_an_update_has_moved_java(tmp_path, monkeypatch):
    home = Path(shutil.which(harness.JAVA)).resolve().parents[1]
    old, new, link = tmp_path / "jdk-1", tmp_path / "jdk-2", tmp_path / "current"
    # Java finds its home from the real places of these two.
    shutil.copytree(home, old, copy_function=os.symlink, ignore_dangling_symlinks=True)
    for file in [old / "bin" / "java", *old.glob("lib/libjli.*"), *old.glob("lib/*/libjvm.*")]:
        real = file.resolve()
        file.unlink()
        shutil.copy(real, file)
    link.symlink_to(old)
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "data"))
    assert harness.lasker("install", java=link / "bin" / "java").returncode == 0
    old.rename(new)
    link.unlink()
    link.symlink_to(new)
    with harness.Kernel(PATH="/nowhere", JAVA_HOME="") as kernel:
        assert kernel.value("1 + 1") == "2"
        assert Path(kernel.process.exe()).is_relative_to(new.resolve())

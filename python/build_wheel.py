"""Builds what the wheel holds besides Python: the jar, the extension and the kernel's folder."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parents[1]
JAR = ROOT / "target" / "lasker.jar"
PREFIX = ROOT / "target" / "wheel"

# A script, because `python -m` would import from the notebook's folder first.
LAUNCHER = "from lasker.command import main\n\nmain()\n"


class Hook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        maven = shutil.which("mvn")
        if not maven:
            sys.exit("Building Lasker needs Maven and a JDK, version 17 or newer.")
        subprocess.run([maven, "--batch-mode", "-q", "package", "-Dquick"], cwd=ROOT, check=True)
        subprocess.run([sys.executable, ROOT / "extension" / "build.py"], check=True)
        install_kernel()
        build_data["shared_data"][str(PREFIX / "share")] = "share"
        build_data["force_include"][str(JAR)] = "lasker/data/lasker.jar"
        for notebook in (ROOT / "notebooks").glob("*.ipynb"):
            build_data["force_include"][str(notebook)] = f"lasker/data/notebooks/{notebook.name}"


def install_kernel() -> None:
    """Has the jar's installer lay out the files, then replaces what is tied to this machine."""
    shutil.rmtree(PREFIX, ignore_errors=True)
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.getenv("JAVA_HOME") else "java"
    install = ["install", f"--prefix={PREFIX}", f"--extension={ROOT / 'target' / 'labextension'}"]
    subprocess.run([java, "-jar", str(JAR), *install], check=True)
    folder = PREFIX / "share" / "jupyter" / "kernels" / "lasker"
    for file in folder.iterdir():
        if file.is_file() and not file.name.startswith("logo-"):
            file.unlink()
    spec = json.loads((ROOT / "kernel.json").read_text())
    jar = spec["argv"].index("-jar")
    options = [f"-J{option}" for option in spec["argv"][1:jar] if "{resource_dir}" not in option]
    spec["argv"] = ["python", "{resource_dir}/launch_lasker.py", *options, *spec["argv"][jar + 2 :]]
    (folder / "kernel.json").write_text(json.dumps(spec, indent=2) + "\n")
    (folder / "launch_lasker.py").write_text(LAUNCHER)

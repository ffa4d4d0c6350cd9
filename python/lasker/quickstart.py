"""Java's ahead-of-time cache of Lasker's classes, made on first use.

A cache fits one Java, one jar and one set of options, so these give it its name. Where none can
be made, Lasker merely starts more slowly.
"""

import os
import sys
import time
import zlib

OPTION_VARIABLES = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
CACHES_KEPT = 4
PATIENCE_SECONDS = 120
RETRY_SECONDS = 24 * 3600

# G1 unless the user names a collector; and no complaint on standard output about a stale cache.
COMMON = [
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:+AlwaysActAsServerClassMachine",
    "-Xlog:disable",
    # Deep inlining keeps the compiler on one method for half a second, while hot loops wait.
    "-XX:MaxInlineLevel=3",
    "-XX:FreqInlineSize=100",
    "-XX:InlineSmallCode=600",
    # Machine code would tie the cache to one processor, and homes are shared between machines.
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-AOTAdapterCaching",
    "-XX:-AOTStubCaching",
]


def folder() -> str:
    if os.name == "nt":
        usual = os.getenv("LOCALAPPDATA") or "~/AppData/Local"
    else:
        usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    return os.path.join(os.path.expanduser(os.getenv("XDG_CACHE_HOME") or usual), "lasker")


def options(java: str, jar: str, environment: dict[str, str], wait: bool) -> list[str]:
    """Java's options, with the cache if there is one by now."""
    try:
        cache = os.path.join(folder(), name(java, jar, environment))
        if not os.path.exists(cache) and claim(cache):
            start_making(java, jar, cache, environment, wait)
    except OSError:
        return COMMON
    return [*COMMON, f"-XX:AOTCache={cache}"] if os.path.exists(cache) else COMMON


def name(java: str, jar: str, environment: dict[str, str]) -> str:
    files = [(path, os.stat(path).st_mtime_ns, os.stat(path).st_size) for path in (java, jar)]
    facts = files, [environment.get(variable) for variable in OPTION_VARIABLES]
    return f"{zlib.crc32(ascii(facts).encode()):08x}.aot"


def claim(cache: str) -> bool:
    """Whether this process is to make the cache. The mark stays for a day if the attempt fails."""
    mark = cache + ".tried"
    os.makedirs(os.path.dirname(cache), mode=0o700, exist_ok=True)
    if os.path.exists(mark) and time.time() - os.stat(mark).st_mtime > RETRY_SECONDS:
        os.remove(mark)
    try:
        with open(mark, "x"):
            return True
    except FileExistsError:
        return False


def start_making(java: str, jar: str, cache: str, environment: dict[str, str], wait: bool) -> None:
    import subprocess

    if wait and sys.stderr.isatty():
        print("Preparing a quick start. This is done once.", file=sys.stderr)
    # In a session of its own, so that an interrupt or the end of the kernel leaves it to finish.
    maker = subprocess.Popen(
        [sys.executable, "-I", __file__, java, jar, cache],
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
    if wait:
        maker.wait()
    else:
        maker.returncode = 0  # Nobody will wait for it, and Python need not warn of that.


def make(java: str, jar: str, cache: str) -> None:
    import subprocess
    import tempfile
    from pathlib import Path

    with tempfile.TemporaryDirectory(dir=os.path.dirname(cache)) as scratch:
        # Relative names, since Java splits some of its options at spaces.
        recorded = [java, *COMMON, "-XX:AOTConfiguration=recording", "-cp", jar]
        for step in (
            [*recorded, "-XX:AOTMode=record", "dev.lasker.cli.Training"],
            [*recorded, "-XX:AOTMode=create", "-XX:AOTCache=cache"],
        ):
            subprocess.run(step, cwd=scratch, timeout=PATIENCE_SECONDS, check=True)
        os.chmod(Path(scratch, "cache"), 0o600)
        os.replace(Path(scratch, "cache"), cache)
    os.remove(cache + ".tried")
    by_age = sorted(Path(cache).parent.glob("*.aot"), key=os.path.getmtime)
    for old in by_age[:-CACHES_KEPT]:
        old.unlink()


if __name__ == "__main__":
    make(*sys.argv[1:4])

"""Runs the paper's example in real JupyterLab and photographs it for the README.

python3 src/test/python/env.py src/test/python/screenshot.py [--theme Dark] [FILE]
"""

import argparse

import harness
import lab

EXAMPLE = """\
R = ZZ[x,y]
N = <[0, 0, x*y^2 - x^2 - x*y], [0, y, x], [0, x, 2*x*y - x], [x, 0, -x*y], [0, 0, 18*x]>
primdec(N)"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", default=harness.ROOT / "docs/images/paper.png")
    parser.add_argument("--theme", choices=["Light", "Dark"], default="Light")
    args = parser.parse_args()
    with harness.private_jupyter(), lab.running() as server:
        server.write("example.ipynb", EXAMPLE)
        page = server.open("example.ipynb", server.new_page(width=1100, height=615, scale=1.5))
        if args.theme != "Light":
            lab.set_theme(page, args.theme)
        lab.command(page, "notebook:run-all-cells")
        lab.wait_for_typesetting(page)
        lab.command(page, "docmanager:save")
        page.wait_for_timeout(3000)  # For the status bar to settle.
        page.screenshot(path=args.file)


if __name__ == "__main__":
    main()

"""Smith forms over the integers, judged by FLINT."""

import ast
import json
import random

from flint import fmpz_mat

import harness


def matrices():
    draw = random.Random(1)

    def drawn(rows, columns, entries):
        return fmpz_mat([[draw.choice(entries) for _ in range(columns)] for _ in range(rows)])

    small = range(-9, 10)
    for rows, columns in [(1, 1), (1, 5), (5, 1), (2, 2), (3, 3), (4, 7), (7, 4), (12, 12)]:
        yield drawn(rows, columns, small)
        yield drawn(rows, columns, [0])
        yield drawn(rows, columns, [0, 0, 0, 0, 2, -4, 6, 9])
        yield drawn(rows, columns, [draw.getrandbits(90) - 2**89 for _ in range(50)])
        yield drawn(rows, 2, small) * drawn(2, columns, small)
        yield drawn(rows, columns, [-2, 0, 2]) * drawn(columns, columns, [-3, 0, 0, 6, 1])
    yield fmpz_mat([[(i + 2) * (i == j) for j in range(9)] for i in range(9)])
    # The Laplacian of a complete graph, and a matrix on which plain elimination swells.
    yield fmpz_mat([[15 * (i == j) - 1 for j in range(15)] for i in range(15)])
    yield drawn(40, 40, small)


def test_the_form_is_flints_and_the_transformations_give_it(tmp_path):
    cases = list(matrices())
    script = tmp_path / "smith.lasker"
    script.write_text("".join(f"smith({matrix.tolist()})\n" for matrix in cases))
    lines = harness.lasker("run", "--json", str(script)).stdout.splitlines()
    for matrix, line in zip(cases, lines, strict=True):
        parts = ast.literal_eval(json.loads(line)["text"].removeprefix("list"))
        diagonal, left, right = map(fmpz_mat, parts)
        assert diagonal == matrix.snf()
        assert left * matrix * right == diagonal
        assert abs(left.det()) == abs(right.det()) == 1
    hadamard_bits = 40 * 6
    assert max(int(e).bit_length() for e in [*left.entries(), *right.entries()]) < 3 * hadamard_bits

"""What goes into the Python client, and what comes out."""

import doctest
import pickle
import random
import re
import sys
from fractions import Fraction

import pytest
import sympy
from sympy import GF, QQ, ZZ, I, Matrix, Poly, Rational, Symbol, sqrt, symbols

import harness
import lasker

x, y, z, t = symbols("x y z t")

pytestmark = [
    pytest.mark.filterwarnings("error::lasker.LaskerWarning"),
    pytest.mark.usefixtures("no_quick_start"),
]


@pytest.fixture
def session():
    """The shared one, since a new process for each test would be slow."""
    return lasker.default_session()


def product(factorization):
    unit, powers = factorization.to_sympy()
    return sympy.expand(unit * sympy.Mul(*(base**exponent for base, exponent in powers)))


def test_the_manual_and_the_docstrings_are_true():
    manual = (harness.ROOT / "docs/python.md").read_text(encoding="utf-8")
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", manual, re.DOTALL))
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    for text in (examples, lasker.__doc__, lasker.primdec.__doc__):
        test = doctest.DocTestParser().get_doctest(text, {"primdec": lasker.primdec}, "", "", 0)
        failed, attempted = runner.run(test)
        assert attempted and not failed


@pytest.mark.parametrize(
    "ideal",
    [
        [6 * x, x**2],
        ["6x", "x^2"],
        ("6*x", x**2),
        [Poly(6 * x), Poly(x**2)],
        (f for f in [6 * x, "x**2"]),
        Matrix([[6 * x, x**2]]),
        [6 * sympy.ring("x", ZZ)[1], "x²"],
    ],
)
def test_a_decomposition_is_a_sequence_of_pairs(ideal):
    pairs = lasker.primdec(ideal)
    assert pairs.ring == "ZZ[x]"
    assert [prime.to_sympy() for _, prime in pairs] == [[x], [2, x], [3, x]]
    assert [pair.embedded for pair in pairs] == [False, True, True]
    assert sympy.flatten(pairs[-1].component.to_sympy()) == [3, x**2]
    assert pairs.to_sympy()[1:] == [pair.to_sympy() for pair in pairs[1:]]


def test_results_typeset_themselves_and_can_be_pickled():
    pairs = lasker.primdec([6 * x, x**2])
    assert "<table" in pairs._repr_html_() and "\\langle" in pairs._repr_latex_()
    assert "embedded" in pairs[1]._repr_latex_() and "\\langle" in pairs[1].prime._repr_latex_()
    assert "x^{2}" in pairs[1].component[1]._repr_latex_()
    copy = pickle.loads(pickle.dumps(pairs))
    assert copy == pairs and copy[1].embedded and hash(copy) == hash(pairs)


def test_the_papers_module_as_lists_and_as_a_matrix():
    vectors = [[0, 0, x * y**2 - x**2 - x * y], [0, y, x], [0, x, 2 * x * y - x], [x, 0, -x * y]]
    vectors.append([0, 0, 18 * x])
    pairs = lasker.primdec(vectors)
    assert pairs == lasker.primdec(Matrix(vectors).T) == lasker.primdec(map(Matrix, vectors))
    assert lasker.verify(pairs)
    meet = lasker.intersect(*(component.to_sympy() for component, _ in pairs))
    assert lasker.std(meet) == lasker.std(vectors)
    assert meet.rank == 3 and [0, y, x] in meet and [0, y, 0] not in meet


def test_bases_agree_with_sympys():
    choice = random.Random(1)
    for order in ["lex", "grlex", "grevlex"] * 3:
        ideal = [
            sum(
                Rational(choice.randint(-9, 9), choice.randint(1, 4))
                * sympy.Mul(*choice.choices([1, x, y, z], k=2))
                for _ in range(3)
            )
            for _ in range(3)
        ]
        ours = lasker.std(ideal, ring=QQ, variables=[z, x, y], order=order)
        theirs = sympy.groebner(ideal, z, x, y, order=order, domain=QQ)
        assert {Poly(f, z, x, y).monic() for f in ours.to_sympy()} == {
            f.monic() for f in theirs.polys
        }


def test_sympy_takes_results_as_they_are():
    component, prime = lasker.primdec(QQ.old_poly_ring(x, y).ideal(x * y, x**2))[1]
    assert prime.ring == "QQ[x,y]" and sympy.sympify(prime) == (y, x)
    assert sympy.groebner(component, x, y).contains(x**2) and x + prime[1] == 2 * x
    assert "\\langle" in sympy.latex((component, prime)) and sympy.latex(prime[1]) == "x"
    assert "Verified" in sympy.latex(lasker.verify(lasker.primdec([x])))
    assert Matrix(lasker.call("jacob", [x**2, y])) == sympy.diag(2 * x, 1)


def test_edge_ideals():
    assert len(lasker.primdec([1])) == 0
    assert lasker.primdec([]).to_sympy() == lasker.primdec([0]).to_sympy() == [([], [])]
    assert lasker.primdec(12).to_sympy() == [([4], [2]), ([3], [3])]
    assert lasker.call("transpose", sympy.zeros(2, 0)).to_sympy().shape == (0, 2)


def test_membership_is_not_a_search_among_the_generators():
    prime = lasker.primdec([6 * x, x**2])[1].prime
    assert 4 + x * y in prime and "x + 1" not in prime


@pytest.mark.parametrize(
    "odd",
    [
        Symbol("x", positive=True),
        sympy.Dummy("x", dummy_index=1),
        sympy.IndexedBase("x")[1, 2],
        *map(Symbol, ["ideal", "sqrt", "timer", "in", "_", "ZZ", "xy", "x2", "x(1)", "x(01)", "I"]),
        *map(Symbol, ["\\alpha", "x_{1}", "α", "ϕ", "ℤ", "x²", "a b", "1", "", "x+y", "x'", "GF"]),
        Symbol('x"); kill R; ("'),
    ],
    ids=sympy.srepr,
)
def test_every_symbol_comes_back_as_itself(odd):
    polynomial = (x + 2 * odd**2) * (y - odd)
    factors = lasker.factor(polynomial)
    assert len(factors) == 2 and product(factors) == sympy.expand(polynomial)
    assert sympy.expand(polynomial) in lasker.radical([factor for factor, _ in factors][:1])


def test_a_substitute_name_is_not_taken_for_a_string():
    assert len(lasker.std([Symbol("a b"), "a_b"])) == 2


def test_the_order_of_the_variables():
    assert lasker.std(["x10 + x9", Symbol("x2"), "b"]).ring == "ZZ[b,x2,x9,x10]"
    assert lasker.std([Poly(x + t * y, y, x)]).ring == "ZZ[y,x,t]"
    assert lasker.std([x], ring="QQ[y,x]", variables=[y, x]).ring == "QQ[y,x]"
    assert lasker.std(["xy2"], variables="y, x").to_sympy() == [x * y**2]
    assert lasker.std(["x(1) x(2)", "y(x(1)+1)", "y"]).ring == "ZZ[x(1),x(2),y]"


def test_a_word_that_may_be_a_product_is_never_guessed_in_silence():
    with pytest.raises(lasker.LaskerError, match="`xy` may be"):
        lasker.std(["xy", "x + y"])
    with pytest.warns(lasker.LaskerWarning, match="`xy` is read as one variable") as caught:
        lasker.std(["xy - 1"])
    assert caught[0].filename == __file__
    with pytest.raises(lasker.LaskerError, match="`xy` is no variable"):
        lasker.std([Symbol("xy")], ring="ZZ[x,y]")
    assert lasker.std(["alpha + x_max"]).ring == "ZZ[alpha,x_max]"


@pytest.mark.parametrize(
    ("polynomial", "ring", "name", "count"),
    [
        (x**2 / 4 - 1, QQ, "QQ[x]", 2),
        (Poly(x**2 / 4 - 1), None, "QQ[x]", 2),
        (x**2 - 2, "QQ(sqrt(2))", "QQ(sqrt(2))[x]", 2),
        (x**2 + 5 * y**2, "ZZ[sqrt(-5)]", "ZZ[sqrt(-5)][x,y]", 2),
        (x**2 + sqrt(-5) * x, "ZZ[sqrt(-5)]", "ZZ[sqrt(-5)][x]", 2),
        (x**2 - I * x, sympy.ZZ_I, "ZZ[sqrt(-1)][x]", 2),
        (x**2 - sqrt(-6) * x, "QQ(sqrt(-2), sqrt(3))", "QQ(sqrt(-2),sqrt(3))[x]", 2),
        (x**4 - 10 * x**2 + 1, QQ.algebraic_field(sqrt(2), sqrt(3)), "QQ(sqrt(2),sqrt(3))[x]", 4),
        (x**3 - 2, QQ.algebraic_field(sympy.cbrt(2)), "QQ(a : a^3-2)[x]", 2),
        (x**2 - sympy.cbrt(4), QQ.algebraic_field(sympy.cbrt(2)), "QQ(a : a^3-2)[x]", 2),
        (Poly(x**2 - 2, extension=sqrt(2)), None, "QQ(sqrt(2))[x]", 2),
        (x**2 - 1 / t**2, QQ.frac_field(t), "QQ(t)[x]", 2),
        (x**2 - 1, ZZ[y, x], "ZZ[y,x]", 2),
    ],
)
def test_coefficients(polynomial, ring, name, count):
    factors = lasker.factor(polynomial, ring=ring)
    assert (factors.ring, len(factors)) == (name, count)
    assert sympy.simplify(product(factors) - polynomial.as_expr()) == 0


def test_results_and_polys_keep_their_rings():
    assert len(lasker.factor(Poly(x**2 + 1, modulus=5))) == 2
    assert len(lasker.factor(x**2 + 1, ring=GF(5).frac_field(t))) == 2
    modular = lasker.std([x**2 + 1], ring=GF(2))
    assert lasker.radical(modular).to_sympy() == [x + 1]
    assert lasker.intersect(modular, ["y"]).ring == "GF(2)[x,y]"
    assert lasker.isPrime(lasker.radical([0], ring="ZZ[x]/<x^2>"))
    with pytest.raises(ValueError, match="Choose with ring="):
        lasker.intersect(modular, lasker.std([x]))
    with pytest.raises(lasker.LaskerError, match="is none in QQ"):
        lasker.verify(lasker.primdec([2 * x]), ring=QQ)


def test_huge_integers_and_long_sums():
    huge = 7**20_000
    assert lasker.std([-huge * x]).to_sympy() == [huge * x]
    assert int(lasker.call("gcd", -huge, 14 * huge)) == huge
    long = sympy.Add(*((i + 1) * x**i for i in range(1500)))
    assert lasker.reduce(long, [y]) == long


def test_homology():
    first, second = lasker.call("res", [x, y], ring=QQ).to_sympy()
    assert (first * second).expand() == sympy.zeros(1, 1) and second.shape == (2, 1)
    assert lasker.call("hilbert", [x * y], ring=QQ).to_sympy() == (1 + t) / (1 - t)
    assert lasker.call("coker", [[2, 0], [0, 3]]).data["invariants"] == ["6"]


def test_points():
    assert lasker.solve([x**2 + x + 1, 2 * y - 1], ring=QQ).to_sympy() == sympy.solve(
        [x**2 + x + 1, 2 * y - 1], dict=True
    )
    assert all(
        abs(complex(point[x]) ** 3 - 2) < 1e-7 for point in lasker.solve([x**3 - 2]).to_sympy()
    )


@pytest.mark.parametrize(
    ("ideal", "error", "words"),
    [
        ([x / 2], lasker.LaskerError, "choose the ring QQ"),
        ([Fraction(1, 2)], lasker.LaskerError, "choose the ring QQ"),
        (["x/2"], lasker.LaskerError, "choose the ring QQ"),
        ([0.5 * x], TypeError, "float"),
        ([x**2.0], TypeError, "float"),
        ([2.0], TypeError, "float"),
        ([Poly(0.5 * x)], TypeError, "float"),
        (["0.5*x"], lasker.LaskerError, "float"),
        (["1e-05*x"], lasker.LaskerError, "float"),
        ([1 / x], lasker.LaskerError, "negative powers"),
        ([sqrt(x)], TypeError, "no polynomial"),
        ([sympy.sin(x)], TypeError, "no polynomial"),
        ([sympy.pi * x], TypeError, "no polynomial"),
        ([sympy.oo], TypeError, "no polynomial"),
        ([Symbol("A", commutative=False)], TypeError, "no polynomial"),
        ([sympy.cbrt(2)], TypeError, "algebraic_field"),
        ([sqrt(2) * x], lasker.LaskerError, "Adjoin it"),
        (["sin(x)"], lasker.LaskerError, "no function"),
        (["exp(1)"], lasker.LaskerError, "no function"),
        (["x//2"], lasker.LaskerError, "cannot stand"),
        (["x, y"], lasker.LaskerError, "as a list"),
        ("<x, y>", lasker.LaskerError, "as a list"),
        ([""], lasker.LaskerError, "expected a polynomial"),
        ([sympy.Eq(x, 1)], TypeError, "lhs - rhs"),
        ([None], TypeError, "NoneType"),
        ([True], TypeError, "bool"),
        ({x: 1}, TypeError, "dict"),
        ([[x, 1], [y]], lasker.LaskerError, "equally long"),
        ([[x, 1], y], TypeError, "some of each"),
    ],
)
def test_what_is_no_ideal_is_refused(ideal, error, words):
    with pytest.raises(error, match=words):
        lasker.primdec(ideal)


@pytest.mark.parametrize(
    "text",
    [
        'x; save("{}")',
        'x>); save("{}"); (<x',
        'x\nsave("{}")',
        'save("{}")',
        'execute("n = 2")',
        "x; n = 2",
        "x\nn = 2",
        "n = 2",
        "ZZ[x]; n = 2",
        "proc { n = 2 }",
        "bump()",
        "bump(1)",
        "Top::bump(1)",
        "quit",
        "who",
        "x $",
    ],
)
def test_text_is_never_run_as_a_statement(session, tmp_path, text):
    text = text.replace("{}", (tmp_path / "file").as_posix())
    session.run("R = ZZ[x]; n = 1; proc bump { n = 2; return(x) }")
    attempts = [
        lambda: lasker.primdec([text]),
        lambda: lasker.primdec([[text, 1]], ring="ZZ[x]"),
        lambda: lasker.primdec(["x"], ring=text),
        lambda: lasker.primdec(["x"], variables=[text]),
        lambda: lasker.primdec(["x"], order=text),
        lambda: lasker.primdec(["x"], method=text),
        lambda: lasker.call(text, "x"),
        lambda: lasker.call("execute", lasker.Text(text)),
        lambda: session.__setitem__("f", text),
        lambda: session[text],
    ]
    if text != "bump(1)":  # That is a name, as f(1) is.
        attempts.append(lambda: session.__setitem__(text, 3))
    for attempt in attempts:
        with pytest.raises(lasker.LaskerError):
            attempt()
    assert session["n"] == 1 and not list(tmp_path.iterdir())


def test_calls_and_the_sessions_names_do_not_meet(session):
    session.run("S = QQ[u]; int w = 5; proc primdec(N) { return(0) }; g = u")
    assert lasker.primdec(["2w"]).ring == "ZZ[w]"
    assert session.run("kill w; kill primdec; basering")[0].text == "QQ[u]"
    with pytest.raises(lasker.LaskerError, match="`g` is no variable"):
        session["h"] = "g"


def test_names_carry_values_in_and_out(session):
    positive = Symbol("p", positive=True)
    session.run("R = ZZ[p,x]")
    session["A"] = Matrix([[positive, 2, 0], [3, x, 1]])
    session["s"] = lasker.Text('"); n = ("')
    assert session.run("A[1,2]; size(s)") == (2, 10)
    assert session["A"].to_sympy() == Matrix([[positive, 2, 0], [3, x, 1]])
    session["D"] = lasker.primdec([2 * x])
    assert session.run("verify(D)")[0]
    with pytest.raises(lasker.LaskerError, match="is a variable"):
        session["x"] = 1


def test_values_printed_text_and_notes_keep_their_order(session):
    results = session.run(
        'Fresh = ZZ[x]; 1 < 2; print("<b>", 1); x(2); list(1/1, "s", [x,0], 1..2)'
    )
    assert results[0] and results[1] == 2 * x
    assert results[2].to_sympy() == [1, "s", [x, 0], [1, 2]]
    inner = session.run("list(list(x^2, list()))")[0][0]
    assert str(inner) == "list(x^2, list())" and "x^" in inner._repr_latex_()
    assert results.printed == "<b> 1\n" and "product" in results.notes[-1]
    assert [line[:5] for line in repr(results).splitlines()][:4] == [
        "true",
        "<b> 1",
        "Note:",
        "2*x",
    ]
    assert "&lt;b&gt;" in results._repr_html_()


def test_errors_become_exceptions(session):
    with pytest.raises(lasker.LaskerError, match=r"(?s)line 2, column 5.*\^{6}") as caught:
        session.run("k = 7; k\n1 + nosuch\nk = 8")
    assert (caught.value.line, caught.value.column, caught.value.results) == (2, 5, (7,))
    assert pickle.loads(pickle.dumps(caught.value)).line == 2
    with pytest.raises(lasker.ParseError):
        session.run("k = 9; (")
    with pytest.raises(TimeoutError):
        session.run("while (1) { k++ }", timeout=0.05)
    if sys.version_info < (3, 12):  # Later ones read deeper JSON.
        with pytest.raises(lasker.LaskerError, match="nested too deeply"):
            session.run("L = list(); for (j = 0; j < 600; j++) { L = list(L) }; L; 1")
    assert session["k"] == 7

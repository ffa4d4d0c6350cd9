"""Factors, gcds and resultants agree with FLINT's, on a seeded slice of every shape."""

import importlib
from pathlib import Path

BENCH = Path(__file__).resolve().parents[3] / "bench"


def test_factors_gcds_and_resultants_agree_with_flint(monkeypatch):
    monkeypatch.syspath_prepend(BENCH)
    oracle = importlib.import_module("factor_oracle")
    counts, faults = oracle.compare(range(1200), limit=60, audit=True)
    assert faults == []
    assert counts["factor: agree"] >= 1190
    assert counts["gcd: agree"] >= 500
    assert counts["resultant: agree"] >= 100

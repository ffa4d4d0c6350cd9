"""Lasker: commutative algebra over the integers."""

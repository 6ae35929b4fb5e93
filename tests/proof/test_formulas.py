import pytest

from edgecover.proof.formulas import indexed, sum_of, to_latex


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("1 + 1/ℓ* = 4/3", r"1+\frac{1}{\ell^*}=\frac{4}{3}"),
        ("ℓ/(ℓ+1) ≥ ½", r"\frac{\ell}{\ell+1}\ge\frac12"),
        ("LP = ≈0.3333", r"\mathrm{LP}\approx0.3333"),
        ("α = 12345/67", r"\alpha=12345/67"),
        ("α = 67/12345", r"\alpha=67/12345"),
        ("k = 1,001", "k=1{,}001"),
        ("≈1.5e+22·x ≤ 1e-7", r"{\approx}1.5\times10^{22}\cdotx\le1\times10^{-7}"),
    ],
)
def test_a_formula_becomes_latex(formula, latex):
    assert to_latex(formula).replace(" ", "") == latex


def test_a_sum_too_long_for_a_phone_is_cut():
    assert sum_of([indexed("y", name) for name in "abc"]) == "y\va\v + y\vb\v + y\vc\v"
    cities = [indexed("x", "Rio de Janeiro–Buenos Aires")] * 9
    assert sum_of(cities) == "x\vRio de Janeiro–Buenos Aires\v + ⋯"

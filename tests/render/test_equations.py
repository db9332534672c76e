import pytest

from rpa_report.errors import InputError
from rpa_report.render.docx.omml import to_omml
from rpa_report.render.equations import equation_image, equation_size_pt
from rpa_report.render.pdf.formula import formula_outlines
from tests.render import sample


def outline(node):
    """OMML in brief, such as f(num(a) den(b))."""
    name = node.tag.partition("}")[2]
    if name == "r":
        return node[-1].text
    return f"{name}({' '.join(outline(each) for each in node if not each.tag.endswith('Pr'))})"


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\frac{a}{b}", "f(num(a) den(b))"),
        (r"x_i^2", "sSubSup(e(x) sub(i) sup(2))"),
        (r"\sqrt{x}", "rad(deg() e(x))"),
        (r"\sum_{i}^{n} (a + b) + c", "nary(sub(i) sup(n) e(( a + b ))) + c"),
        (r"\left(\prod_i a\right)^2", "sSup(e(d(e(nary(sub(i) sup() e(a))))) sup(2))"),
        (r"\bar{x}\hat{y}", "acc(e(x)) acc(e(y))"),
        (r"\ln x", "ln \u2009 x"),
        (r"\mathbf{A}\mathrm{MVP}", "A MVP"),
        (r"0{,}39^2", "sSup(e(0,39) sup(2))"),
        (r"\text{a<b \& 5\%}", "a<b\u00a0&\u00a05%"),
        (r"\begin{pmatrix} a & b \\ c & d \end{pmatrix}", "d(e(m(mr(e(a) e(b)) mr(e(c) e(d)))))"),
        (r"\begin{cases} a & b \\ c \end{cases}", "d(e(m(mr(e(a) e(b)) mr(e(c) e(\u200b)))))"),
    ],
)
def test_word_gets_the_structure_of_the_tex(tex, expected):
    assert outline(to_omml(tex)) == f"oMath({expected})"
    assert equation_image(tex).width_in > 0


def test_a_decimal_comma_takes_no_more_room_than_a_point():
    comma, point = (equation_image(tex).width_in for tex in ("0{,}39", "0.39"))
    assert comma == pytest.approx(point, rel=0.03)


def test_a_wide_matrix_shrinks_in_proportion():
    tex = sample.matrix(12, lambda column: f"f_{{{column}}} s_{{{column}}} + 0.014")
    image = equation_image(tex)
    width, height = equation_size_pt(tex, numbered=True)
    assert width == pytest.approx(396)
    assert width / height == pytest.approx(image.width_in / image.height_in)


@pytest.mark.parametrize("tex", sample.EQUATIONS)
def test_the_pdf_paints_every_glyph_and_rule(tex):
    svg = equation_image(tex).data
    _, operators = formula_outlines(tex)
    assert operators.count(b" cm ") == svg.count(b"<use") > 0
    assert operators.count(b" re f") == svg.count(b"<rect")


@pytest.mark.parametrize("convert", [equation_image, to_omml])
@pytest.mark.parametrize("tex", [r"\frak{a}{b} \lamda", r"\frac{a}", r"\left( x", "x^", ""])
def test_bad_tex_is_an_input_error_that_quotes_it(convert, tex):
    with pytest.raises(InputError) as caught:
        convert(tex)
    assert f"`{tex}`" in str(caught.value)

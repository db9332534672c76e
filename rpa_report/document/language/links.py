"""Stand-ins for citations, cross-references and caption labels, which numbering fills in."""

from collections.abc import Sequence

from markupsafe import Markup


def citation(keys: Sequence[str], narrative: bool = False) -> Markup:
    """(Caswell 2001), or Caswell (2001) if `narrative`."""
    form = "narrative" if narrative else "brackets"
    return Markup('<span data-cite="{}" data-form="{}"></span>').format(" ".join(keys), form)


def cross_reference(target: str) -> Markup:
    """Table 2 or Figure 3; for an equation, its bare number."""
    return Markup('<a class="xref" href="#{}"></a>').format(target)


def label_markup() -> Markup:
    return Markup('<span class="caption-label"></span>')

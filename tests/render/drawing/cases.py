"""Drawings like those of real reports, with made-up numbers and long French labels."""

import numpy as np

from rpa_report.document.figure_specs import (
    Arrow,
    Axis,
    Box,
    BufferSketch,
    Chart,
    Flowchart,
    Guide,
    LifeCycleGraph,
    Panel,
    Series,
)

RANDOM = np.random.default_rng(1)
YEARS = np.arange(101.0)
STRATEGY = "Hausse de 20 % de la survie des jeunes de l’année"


def sub(letter, number):
    return letter + str(number).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def series(x, y, label="", low=(), high=(), **options):
    return Series(tuple(x), tuple(y), label, low=tuple(low), high=tuple(high), **options)


def bars(rates, labels, title="", whiskers=False):
    names = tuple(sub("sf"[2 * i // rates], i + 1) for i in range(rates))
    heights = RANDOM.uniform(0.02, 0.3, (len(labels), rates))
    drawn = tuple(
        series(range(rates), y, label, *((0.7 * y, 1.2 * y) if whiskers else ()), kind="bars")
        for label, y in zip(labels, heights, strict=True)
    )
    return Panel(Axis("Indice vital", categories=names), Axis("Élasticité de λ"), drawn, title)


def extinction():
    adults = np.geomspace(10, 30000, 40)
    risk = np.minimum(1, 12 * adults**-0.9)
    curves = (
        series(adults, risk, "Catastrophes : 10 % par génération", risk * 0.6, risk * 1.5),
        series(adults, risk * 0.4, "Catastrophes : 15 % par génération"),
        series(adults[::4], risk[::4] * 1.1, "Simulations", kind="points", style=4),
    )
    guides = (
        Guide("y", 0.01, "Risque accepté de 1 %"),
        Guide("y", 0.011, "Règle de la pente"),
        Guide("x", 1929, "Population minimale viable"),
        Guide("x", 2200, "Cible publiée"),
    )
    y = Axis("Probabilité de disparition de la population sur un horizon de 100 ans", log=True)
    return Chart((Panel(Axis("Nombre d’adultes", log=True), y, curves, guides=guides),))


def recovery():
    curves = tuple(
        series(
            YEARS,
            1 / (1 + np.exp((60 - 7 * i - YEARS) / (8 - i))),
            f"{STRATEGY} {i}" if i else "Statu quo",
            emphasis="normal" if i else "strong",
        )
        for i in range(7)
    )
    y = Axis("Probabilité de rétablissement", percent=True, limits=(0, 1))
    titles = ("Départ à 2 %", "Départ à 10 % de la cible de rétablissement recommandée", "B", "C")
    return Chart(tuple(Panel(Axis("Années"), y, curves, title) for title in titles), 2)


def trajectories():
    guides = (Guide("y", 3100, "Cible de rétablissement"), Guide("y", 50, "Seuil d’extinction"))
    x, y, panels = Axis("Années"), Axis("Nombre d’adultes", log=True), []
    for number, rate in enumerate((-0.04, 0, 0.02, 0.05)):
        median, spread = 900 * np.exp(rate * YEARS), np.exp(0.1 * np.sqrt(YEARS))
        wide = spread**2.4
        outer = (None,) * len(YEARS), "90 % des trajectoires", median / wide, median * wide
        inner = median, "Médiane et 50 % des trajectoires", median / spread, median * spread
        lines = tuple(series(YEARS, *each, style=0) for each in (inner, outer))
        panels.append(Panel(x, y, lines, STRATEGY if number else "Statu quo", guides))
    return Chart(tuple(panels), 2, same_y=True)


def growth():
    curves = tuple(
        series(YEARS, (1200 + 70 * i) * (1 - np.exp(-0.05 * YEARS)), f"Unité désignable {i + 1}")
        for i in range(10)
    )
    labels = ("Longueur totale (mm)", "Masse (g)", "Fécondité annuelle moyenne (œufs par femelle)")
    return Chart(tuple(Panel(Axis("Âge", whole=True), Axis(label), curves) for label in labels))


def tornado():
    names = tuple(f"{STRATEGY} {'et des adultes reproducteurs ' * (i % 2)}{i}" for i in range(14))
    swing = np.geomspace(6, 1.1, 14)
    drawn = tuple(
        series(1929 * swing**sign, range(14), label, kind="bars", base=1929)
        for sign, label in ((-1, "Valeur basse"), (1, "Valeur haute"))
    )
    x = Axis("Population minimale viable (adultes)", log=True)
    guides = (Guide("x", 1929, "Référence"),)
    return Chart((Panel(x, Axis(categories=names), drawn, guides=guides),))


def scatter():
    published = 10 ** RANDOM.uniform(-4, 7, (4, 150))
    points = [
        series(x, x * RANDOM.lognormal(0, 0.3 * i, 150), f"Verdict {i}", kind="points")
        for i, x in enumerate(published)
    ]
    line = series((1e-4, 1e7), (1e-4, 1e7), "1:1", emphasis="faint")
    return Chart((Panel(Axis("Publié", log=True), Axis("Calculé", log=True), (*points, line)),))


def centroids():
    x = (-101, -108, -97, -96.5, -95, -94.5, -94.7, -84, -80, -80.5)
    y = (57, 53, 56, 50, 50.2, 49, 49.3, 51, 45, 45.2)
    names = tuple(f"Unité {i + 1}" for i in range(10))
    points = series(x, y, kind="points", point_labels=names)
    return Chart((Panel(Axis("Longitude"), Axis("Latitude"), (points,)),))


def life_cycle(count, loops=True, extra=(), name="Âge"):
    first_adult = count // 3
    arrows = [Arrow(i, i + 1, sub("G", i + 1), False) for i in range(count - 1)]
    arrows += [Arrow(i, i, sub("P", i + 1), False) for i in range(count) if loops]
    arrows += [Arrow(i, 0, sub("F", i + 1), True) for i in range(first_adult, count)]
    return LifeCycleGraph(
        tuple(f"{name} {i + 1}" for i in range(count)),
        tuple(i >= first_adult for i in range(count)),
        (*arrows, *extra),
    )


def flowchart():
    boxes = (
        Box("Estimer la population minimale viable", 0, 0),
        Box("La densité de la population est-elle connue?", 1, 0, True),
        Box("Calculer la superficie à partir de la densité observée", 1, 1),
        Box("Calculer la superficie à partir de l’espace requis par individu", 2, 0),
        Box("La superficie dépasse-t-elle le domaine vital de l’espèce?", 3, 0, True),
        Box("Retenir le domaine vital", 4, 1),
        Box("Retenir la superficie minimale", 4, 0),
        Box("Ajouter les zones tampons", 5, 0),
    )
    links = ((0, 1, ""), (1, 2, "Oui"), (1, 3, "Non"), (3, 4, ""), (2, 3, ""), (4, 5, "Non"))
    return Flowchart(boxes, (*links, (4, 6, "Oui"), (6, 7, ""), (5, 7, ""), (7, 0, "")))


def sketch(kind, *titles):
    zones = ("Habitat requis", "Zone tampon aquatique", "Zone tampon terrestre", "Autres eaux")
    return BufferSketch(kind, titles, *zones, "Tronçon")


DETOURS = (Arrow(3, 2, "R₄", False), Arrow(1, 3, "K₂", False))
CASES = {
    "elasticities": Chart(
        tuple(bars(15, ("Déterministe", "Stochastique"), t, True) for t in ("Déclin", "Stable", ""))
    ),
    "populations": Chart((bars(7, [f"Unité désignable {i + 1}" for i in range(11)]),)),
    "hundred_rates": Chart((bars(100, [""], whiskers=True),)),
    "extinction": extinction(),
    "recovery": recovery(),
    "trajectories": trajectories(),
    "growth": growth(),
    "tornado": tornado(),
    "scatter": scatter(),
    "centroids": centroids(),
    "flowchart": flowchart(),
    "shores": sketch("shores", "Rivière", "Lac ou milieu humide"),
    "reaches": sketch("reaches", "Habitat dans un tronçon", "Habitat sur plusieurs tronçons"),
    "stages_2": life_cycle(2),
    "stages_4": life_cycle(4, name="Jeunes adultes reproducteurs"),
    "stages_5": life_cycle(5, extra=DETOURS, name="Juvéniles tardifs"),
    "stages_9": life_cycle(9, loops=False),
    "stages_12": life_cycle(12, name="Reproducteurs"),
    "stages_14": life_cycle(14, loops=False),
}

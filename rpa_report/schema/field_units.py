"""The units of field measurements, and their names in English and French."""

import unicodedata
from fractions import Fraction
from typing import NamedTuple


class Unit(NamedTuple):
    """`size` is in the measure's own unit: years, mm, g or eggs. It is exact, so that 24 months
    fall in the class of age 2."""

    measure: str
    size: Fraction
    other_names: str


UNITS = {
    "years": Unit("age", Fraction(1), "y yr yrs year an ans annee annees"),
    "months": Unit("age", Fraction(1, 12), "mo mos mon mth mths month mois"),
    "weeks": Unit("age", Fraction(1, 52), "wk wks week sem semaine semaines"),
    "days": Unit("age", Fraction(1, 365), "d day dph j jour jours"),
    "mm": Unit("length", Fraction(1), "millimetre millimetres millimeter millimeters"),
    "cm": Unit("length", Fraction(10), "centimetre centimetres centimeter centimeters"),
    "m": Unit("length", Fraction(1000), "metre metres meter meters"),
    "in": Unit("length", Fraction("25.4"), "ins inch inches po pouce pouces"),
    "g": Unit("weight", Fraction(1), "gr gm gms gram grams gramme grammes"),
    "mg": Unit("weight", Fraction(1, 1000), "milligram milligrams milligramme milligrammes"),
    "kg": Unit(
        "weight", Fraction(1000), "kgs kilo kilos kilogram kilograms kilogramme kilogrammes"
    ),
    "lb": Unit("weight", Fraction("453.59237"), "lbs pound pounds livre livres"),
    "oz": Unit("weight", Fraction("28.349523125"), "ounce ounces once onces"),
    "eggs": Unit("eggs", Fraction(1), ""),
    "thousands": Unit("eggs", Fraction(1000), "thousand milliers x1000 1000s 000s 000"),
    "millions": Unit("eggs", Fraction(10**6), "million"),
}
_BY_NAME = {name: key for key, unit in UNITS.items() for name in (key, *unit.other_names.split())}


def spelling(words: str) -> str:
    """Words without their case, accents, spacing and punctuation."""
    folded = unicodedata.normalize("NFKD", words).casefold().replace("œ", "oe")
    return "".join(filter(str.isalnum, folded))


def unit_named(name: str) -> str | None:
    return _BY_NAME.get(spelling(name))

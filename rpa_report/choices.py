"""What can be asked for. The command line reads this before it imports anything heavy."""

from typing import Literal, get_args

Language = Literal["en", "fr"]
Format = Literal["pdf", "html", "docx"]

FORMATS: tuple[Format, ...] = get_args(Format)
LANGUAGES: tuple[Language, ...] = get_args(Language)
DEFAULT_SEED = 1

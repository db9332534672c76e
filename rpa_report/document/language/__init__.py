"""Numbers, grammar, sentences and references, as English and French write them."""

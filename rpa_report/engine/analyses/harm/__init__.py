"""How much harm can it bear, or how much help does it need?"""

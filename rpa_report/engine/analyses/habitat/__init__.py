"""How much habitat does a viable population need?"""

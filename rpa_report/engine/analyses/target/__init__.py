"""How many make a viable population?"""

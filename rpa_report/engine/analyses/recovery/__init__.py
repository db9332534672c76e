"""Where is it heading, as things stand and under each strategy?"""

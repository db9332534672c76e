"""How far would other assumptions, or better data, move the advice?"""

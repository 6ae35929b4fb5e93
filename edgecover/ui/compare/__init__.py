"""The Compare page.

`comparison`, `differences`, `side_by_side`, `core` and `levels` suit any game of cost or profit.
The other modules fill them from an edge cover game.
"""

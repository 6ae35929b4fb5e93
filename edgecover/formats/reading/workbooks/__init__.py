"""Workbooks, as the text that their cells show.

python-calamine gives error cells as blanks, tells no formats or hidden rows, and makes room for
the whole rectangle of a far-flung sheet. Streaming with openpyxl loses merged cells.
"""

"""Rows and columns, from text or a workbook: edge lists and matrices."""

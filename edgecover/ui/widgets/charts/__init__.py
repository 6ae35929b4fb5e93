"""Plotly figures. Floats appear only here, after the exact values are known."""

"""Cheapest covers, whole and fractional, through the savings reduction."""

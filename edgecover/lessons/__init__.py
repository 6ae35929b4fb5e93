"""Proof steps and exercises as plain data."""

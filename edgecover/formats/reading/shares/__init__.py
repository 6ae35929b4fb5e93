"""Allocation files."""

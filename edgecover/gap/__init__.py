"""Odd cycles, the integrality gap, and how the best α depends on one weight."""

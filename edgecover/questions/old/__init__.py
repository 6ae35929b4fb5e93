"""The exercises that rooms still use."""

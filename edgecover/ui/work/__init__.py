"""Answers worked out once, and long work in a process of its own."""

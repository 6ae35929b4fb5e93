"""One kind of exercise per module."""

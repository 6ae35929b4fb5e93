"""The pages of homework: doing it, setting it, marking it, and seeing how it did."""

"""The signs of a misreading. Each gives the doubts that a proposal raises, with their lines."""

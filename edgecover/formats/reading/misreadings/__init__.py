"""Signs that a file was misread. Each gives the doubts that a proposal raises, with lines."""

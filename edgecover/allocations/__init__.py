"""Ways to split the cost: one module per rule, and the stability check."""

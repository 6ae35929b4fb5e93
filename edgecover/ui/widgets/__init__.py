"""Text, tables, switches and charts that several pages use."""

"""The Game page: any small game, given by a family's few numbers or by a table."""

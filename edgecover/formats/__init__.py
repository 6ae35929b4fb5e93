"""Files and links: one reader or writer per module."""

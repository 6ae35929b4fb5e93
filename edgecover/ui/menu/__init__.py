"""The menu that every page draws."""

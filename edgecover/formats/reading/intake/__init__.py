"""From bytes to text, within the limits."""

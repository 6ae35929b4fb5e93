"""What one visitor has made, and how it changes."""

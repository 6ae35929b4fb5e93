"""What people type, or paste from notes and programs."""

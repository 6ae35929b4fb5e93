"""The formats that graph tools write."""

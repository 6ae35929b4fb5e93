"""What a room can put on its phones. Each kind is one class, which `kinds.py` lists."""

"""The interactive picture: the scripts that paint a scene, and the page that carries them."""

"""A scene on vis-network, as the app and the exported page both show it."""

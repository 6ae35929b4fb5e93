"""The Lesson page: one strip with Next and Back, above whichever screen the step shows."""

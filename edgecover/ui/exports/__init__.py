"""Taking what is on screen elsewhere: the record of a run's screen, downloads, and their menu."""

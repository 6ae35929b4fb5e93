"""A class that plays: rooms, their questions and the students' answers, without any page."""

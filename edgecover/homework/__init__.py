"""Homework and exams from a lesson: each student's questions, their code, and its marks."""

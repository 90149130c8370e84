"""Lessons, from the text format of docs/lessons.md to the lesson file. Needs only the standard library."""

from multipacking.course.lesson import FORMAT, lesson_json, parse_lesson, read_lesson

__all__ = ["FORMAT", "lesson_json", "parse_lesson", "read_lesson"]

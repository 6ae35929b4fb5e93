-- Version 1. Never edit a released step: add the next, and raise `VERSION` in `database.py`.
CREATE TABLE rooms (
  code  TEXT PRIMARY KEY,
  asked REAL NOT NULL                -- when the last question was asked, in seconds since 1970
);
CREATE TABLE lecturers (
  room   TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  secret BLOB NOT NULL,              -- SHA-256 of a browser's token, or of a key that was handed over
  PRIMARY KEY (room, secret)
);
CREATE TABLE questions (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number   INTEGER NOT NULL,
  task     TEXT NOT NULL,            -- JSON: the kind, the graph as in a saved file, and the givens
  repeats  INTEGER,
  revealed INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (room, number)
);
CREATE TABLE students (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number   INTEGER NOT NULL,
  secret   BLOB NOT NULL,
  nickname TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (room, number),
  UNIQUE (room, secret)
);
CREATE TABLE answers (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  question INTEGER NOT NULL,
  student  INTEGER NOT NULL,
  numbers  TEXT NOT NULL,            -- exact, in the graph's order, with spaces between
  sent     REAL NOT NULL,
  PRIMARY KEY (room, question, student)
);

-- From version 1 to 2.
ALTER TABLE rooms ADD COLUMN request BLOB;                        -- SHA-256 of the action that opened it
ALTER TABLE students ADD COLUMN named INTEGER NOT NULL DEFAULT 0; -- the number of the nickname's action
ALTER TABLE answers ADD COLUMN action INTEGER NOT NULL DEFAULT 0; -- the number that the phone gave it
ALTER TABLE answers ADD COLUMN typed TEXT;                        -- JSON: the numbers as they were typed
CREATE TABLE rounds (                -- of bargaining. Each also has a row in `questions`, with its graph
  room      TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number    INTEGER NOT NULL,
  market    TEXT NOT NULL,           -- JSON: the prices in whole steps, the step and the subsidy
  seconds   INTEGER NOT NULL,        -- how long it is meant to last
  rehearsal INTEGER NOT NULL DEFAULT 0,
  started   REAL,
  ends      REAL,
  PRIMARY KEY (room, number)
);
CREATE TABLE seats (                 -- every seat of every table
  room    TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  round   INTEGER NOT NULL,
  place   INTEGER NOT NULL,          -- of the table, from 0
  player  INTEGER NOT NULL,
  student INTEGER,                   -- none for a computer
  action  INTEGER NOT NULL DEFAULT 0,-- the number of the student's last move that changed a deal
  PRIMARY KEY (room, round, place, player)
);
CREATE TABLE deals (                 -- in the order of their rowid
  room            TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  round           INTEGER NOT NULL,
  place           INTEGER NOT NULL,
  seconds         REAL NOT NULL,     -- since the start
  player          INTEGER NOT NULL,  -- who offered it, or left it
  partner         INTEGER,           -- none for a leaving
  player_pays     INTEGER NOT NULL,  -- in steps
  partner_pays    INTEGER,
  player_student  INTEGER,           -- none for a computer
  partner_student INTEGER
);
CREATE INDEX deals_by_round ON deals (room, round);

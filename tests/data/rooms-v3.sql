BEGIN TRANSACTION;
CREATE TABLE "activities" (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number   INTEGER NOT NULL,
  task     TEXT NOT NULL,            -- JSON: the kind, the graph as in a saved file, and the givens
  repeats  INTEGER,
  kind TEXT NOT NULL DEFAULT 'question', state TEXT NOT NULL DEFAULT 'closed', key TEXT NOT NULL DEFAULT '', label TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (room, number)
);
INSERT INTO "activities" VALUES('KTWDRM',1,'{"title":"Three towns","html":"<p>Each needs a <b>road</b>.</p>","svg":"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 9 9\"><circle cx=\"4\" cy=\"4\" r=\"3\"/></svg>","words":"One town.","graph":{"spots":[[4,4]],"legend":[["path",{"d":"M3 9h24","stroke":"#1c64c8"},"bought"]],"remark":""}}',NULL,'slide','closed','story','');
INSERT INTO "activities" VALUES('KTWDRM',2,'{"kind":"split-cost","level":1,"seed":0,"graph":{"version":1,"vertices":[["a",0,-115],["b",-130,110],["c",130,110]],"edges":[[0,1,"1"],[0,2,"1"],[1,2,"1"]]},"members":[],"shares":[]}',NULL,'question','open','split','Who should pay?');
INSERT INTO "activities" VALUES('KTWDRM',3,'{"kind":"bargain","graph":{"version":1,"vertices":[["a",0,-115],["b",-130,110],["c",130,110]],"edges":[[0,1,"1"],[0,2,"1"],[1,2,"1"]]}}',NULL,'round','revealed','bargain','');
INSERT INTO "activities" VALUES('KTWDRM',4,'{"kind":"choice","text":"Is it fair?","options":["Yes","No"],"title":"","solution":"","right":null}',NULL,'question','revealed','poll','A poll');
CREATE TABLE answers (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  question INTEGER NOT NULL,
  student  INTEGER NOT NULL,
  numbers  TEXT NOT NULL,            -- exact, in the graph's order, with spaces between
  sent     REAL NOT NULL, action INTEGER NOT NULL DEFAULT 0, typed TEXT, verdict TEXT,
  PRIMARY KEY (room, question, student)
);
INSERT INTO "answers" VALUES('KTWDRM',2,1,'1/2 1/2 1',1800000000.0,4,'["0,5", "0.5", "1"]',NULL);
INSERT INTO "answers" VALUES('KTWDRM',2,3,'2 0 0',1800000000.0,5,'["2", "0", "0"]',NULL);
INSERT INTO "answers" VALUES('KTWDRM',4,2,'2',1800000000.0,6,'["2"]','["unmarked", "2", "", "Answered, as it was stored."]');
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
INSERT INTO "deals" VALUES('KTWDRM',3,0,4.0,0,1,9,11,2,1);
CREATE TABLE lecturers (
  room   TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  secret BLOB NOT NULL,              -- SHA-256 of a browser's token, or of a key that was handed over
  PRIMARY KEY (room, secret)
);
INSERT INTO "lecturers" VALUES('KTWDRM',X'FF18D43CB7436B0AC5FC3DD87EB8B2557DF4488E8A433ADBF8C2F49874A5C183');
INSERT INTO "lecturers" VALUES('BCDFGH',X'568F3A29AEE79AF5231C2EFD3551BA4178EDE5867EED20B1AF3B75AA6C447B63');
CREATE TABLE rooms (
  code  TEXT PRIMARY KEY,
  asked REAL NOT NULL                -- when the last question was asked, in seconds since 1970
, request BLOB, shown INTEGER NOT NULL DEFAULT 0, locked INTEGER NOT NULL DEFAULT 0);
INSERT INTO "rooms" VALUES('KTWDRM',1800000000.0,X'9B97CE5283C375409C84E2228082F6B7F58BE16B72AE2359B8DF6EDFCB9D4D97',2,1);
INSERT INTO "rooms" VALUES('BCDFGH',1800000000.0,X'899B267C3E7F36EAFDE16247EA3BD41CDFB5EDF8BEA19ECDD3326FFC6CCADC0A',0,0);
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
INSERT INTO "rounds" VALUES('KTWDRM',3,'{"version":1,"names":["a","b","c"],"step":"1/20","roads":[[0,1,20],[0,2,20],[1,2,20]],"rounded":false,"subsidy":"none","grants":[]}',0,0,1800000000.0,1800000000.0);
CREATE TABLE seats (                 -- every seat of every table
  room    TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  round   INTEGER NOT NULL,
  place   INTEGER NOT NULL,          -- of the table, from 0
  player  INTEGER NOT NULL,
  student INTEGER,                   -- none for a computer
  action  INTEGER NOT NULL DEFAULT 0,-- the number of the student's last move that changed a deal
  PRIMARY KEY (room, round, place, player)
);
INSERT INTO "seats" VALUES('KTWDRM',3,0,0,2,0);
INSERT INTO "seats" VALUES('KTWDRM',3,0,1,1,51);
INSERT INTO "seats" VALUES('KTWDRM',3,0,2,3,0);
CREATE TABLE students (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number   INTEGER NOT NULL,
  secret   BLOB NOT NULL,
  nickname TEXT NOT NULL DEFAULT '', named INTEGER NOT NULL DEFAULT 0, joined REAL, removed INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (room, number),
  UNIQUE (room, secret)
);
INSERT INTO "students" VALUES('KTWDRM',1,X'287ECB54EE1980C32084D6DFF9482AAA4008299D3DC8CBB0F87FCD6C4072B4A8','Ána',3,1800000000.0,0);
INSERT INTO "students" VALUES('KTWDRM',2,X'EEE948D9C841F9EA5ACAC63773CBE100BEC29BA500348D88626E454F66E780B0','',0,1800000000.0,0);
INSERT INTO "students" VALUES('KTWDRM',3,X'B71FF36A795082557CEE93DC2CCD064088B112C6A3CE746750CBCDDE0918563F','',0,1800000000.0,1);
CREATE INDEX deals_by_round ON deals (room, round);
COMMIT;
PRAGMA user_version = 3;

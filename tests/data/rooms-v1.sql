BEGIN TRANSACTION;
CREATE TABLE answers (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  question INTEGER NOT NULL,
  student  INTEGER NOT NULL,
  numbers  TEXT NOT NULL,
  sent     REAL NOT NULL,
  PRIMARY KEY (room, question, student)
);
INSERT INTO "answers" VALUES('KTWDRM',1,1,'1 1 0',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',1,2,'2/3 2/3 2/3',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',2,1,'2 0 0',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',3,1,'1/2 1/2 1/2',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',4,1,'1 1 1 1 0 0',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',5,1,'8',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',6,1,'0 0 1 0',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',7,1,'5/2 2 5/2 2',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',8,1,'1',1800000000.0);
INSERT INTO "answers" VALUES('KTWDRM',9,1,'1 1 1 1 0 0',1800000000.0);
CREATE TABLE lecturers (
  room   TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  secret BLOB NOT NULL,
  PRIMARY KEY (room, secret)
);
INSERT INTO "lecturers" VALUES('KTWDRM',X'FF18D43CB7436B0AC5FC3DD87EB8B2557DF4488E8A433ADBF8C2F49874A5C183');
INSERT INTO "lecturers" VALUES('KTWDRM',X'8282B9C88BEEFF14652A214858F611A20DE350CAF5AD4D25F810A4C29125F25C');
CREATE TABLE questions (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number   INTEGER NOT NULL,
  task     TEXT NOT NULL,
  repeats  INTEGER,
  revealed INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (room, number)
);
INSERT INTO "questions" VALUES('KTWDRM',1,'{"kind":"split-cost","level":1,"seed":0,"graph":{"version":1,"vertices":[["a",0,-115],["b",-130,110],["c",130,110]],"edges":[[0,1,"1"],[0,2,"1"],[1,2,"1"]]},"members":[],"shares":[]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',2,'{"kind":"split-cost","level":1,"seed":0,"graph":{"version":1,"vertices":[["a",0,-115],["b",-130,110],["c",130,110]],"edges":[[0,1,"1"],[0,2,"1"],[1,2,"1"]]},"members":[],"shares":[]}',1,1);
INSERT INTO "questions" VALUES('KTWDRM',3,'{"kind":"raise","level":1,"seed":0,"graph":{"version":1,"vertices":[["a",0,-115],["b",-130,110],["c",130,110]],"edges":[[0,1,"1"],[0,2,"1"],[1,2,"1"]]},"members":[],"shares":[]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',4,'{"kind":"cover","level":1,"seed":1,"graph":{"version":1,"vertices":[["a",70,0],["b",210,0],["c",350,0],["d",140,121],["e",280,121]],"edges":[[0,1,"6"],[1,2,"1"],[1,3,"1"],[1,4,"1"],[2,4,"4"],[3,4,"2"]]},"members":[],"shares":[]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',5,'{"kind":"cost","level":1,"seed":1,"graph":{"version":1,"vertices":[["a",70,0],["b",210,0],["c",0,121],["d",140,121]],"edges":[[0,2,"6"],[0,3,"3"],[1,3,"5"],[2,3,"3"]]},"members":["a","b","d"],"shares":[]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',6,'{"kind":"walk-away","level":1,"seed":1,"graph":{"version":1,"vertices":[["a",70,0],["b",210,0],["c",140,121],["d",280,121]],"edges":[[0,1,"5"],[0,2,"6"],[1,2,"3"],[1,3,"6"]]},"members":[],"shares":["2","1","4","5"]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',7,'{"kind":"split","level":1,"seed":1,"graph":{"version":1,"vertices":[["a",70,0],["b",210,0],["c",0,121],["d",140,121]],"edges":[[0,2,"5"],[1,3,"4"],[2,3,"5"]]},"members":[],"shares":[]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',8,'{"kind":"core","level":1,"seed":1,"graph":{"version":1,"vertices":[["a",70,0],["b",210,0],["c",0,121],["d",140,121],["e",280,121]],"edges":[[0,2,"4"],[0,3,"9"],[1,3,"5"],[1,4,"4"],[2,3,"9"],[3,4,"5"]]},"members":[],"shares":[]}',NULL,1);
INSERT INTO "questions" VALUES('KTWDRM',9,'{"kind":"weights","level":1,"seed":1,"graph":{"version":1,"vertices":[["a",0,0],["b",140,0],["c",280,0],["d",70,121],["e",350,121],["f",280,242]],"edges":[[0,1,"1"],[0,3,"1"],[1,2,"1"],[1,3,"1"],[2,4,"1"],[4,5,"1"]]},"members":[],"shares":[]}',NULL,0);
CREATE TABLE rooms (
  code  TEXT PRIMARY KEY,
  asked REAL NOT NULL
);
INSERT INTO "rooms" VALUES('KTWDRM',1800000000.0);
CREATE TABLE students (
  room     TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
  number   INTEGER NOT NULL,
  secret   BLOB NOT NULL,
  nickname TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (room, number),
  UNIQUE (room, secret)
);
INSERT INTO "students" VALUES('KTWDRM',1,X'287ECB54EE1980C32084D6DFF9482AAA4008299D3DC8CBB0F87FCD6C4072B4A8','Ána');
INSERT INTO "students" VALUES('KTWDRM',2,X'EEE948D9C841F9EA5ACAC63773CBE100BEC29BA500348D88626E454F66E780B0','');
COMMIT;
PRAGMA user_version = 1;

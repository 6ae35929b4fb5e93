-- From version 2 to 3.
ALTER TABLE questions RENAME TO activities;
ALTER TABLE activities ADD COLUMN kind TEXT NOT NULL DEFAULT 'question'; -- or round, or slide
ALTER TABLE activities ADD COLUMN state TEXT NOT NULL DEFAULT 'closed';  -- or open, or revealed
ALTER TABLE activities ADD COLUMN key TEXT NOT NULL DEFAULT '';          -- by which a lesson finds it again
ALTER TABLE activities ADD COLUMN label TEXT NOT NULL DEFAULT '';        -- in place of its title
ALTER TABLE rooms ADD COLUMN shown INTEGER NOT NULL DEFAULT 0;           -- the activity on the phones, or 0
ALTER TABLE rooms ADD COLUMN locked INTEGER NOT NULL DEFAULT 0;          -- closed to newcomers
ALTER TABLE students ADD COLUMN joined REAL;                             -- unknown before version 3
ALTER TABLE students ADD COLUMN removed INTEGER NOT NULL DEFAULT 0;      -- by the lecturer
ALTER TABLE answers ADD COLUMN verdict TEXT;                             -- JSON, once it is worked out

-- Until now phones showed the last, which alone took answers.
UPDATE rooms SET shown = (SELECT coalesce(max(number), 0) FROM activities WHERE room = code);
UPDATE activities SET state = 'open' WHERE (room, number) IN (SELECT code, shown FROM rooms);
UPDATE activities SET state = 'revealed' WHERE revealed;
ALTER TABLE activities DROP COLUMN revealed;

-- A round that was left had an end, whether it had started or not.
UPDATE activities SET kind = 'round' WHERE (room, number) IN (SELECT room, number FROM rounds);
UPDATE activities SET state = 'revealed'
  WHERE state = 'closed' AND (room, number) IN (SELECT room, number FROM rounds WHERE started IS NOT NULL);
UPDATE activities SET state = 'closed'
  WHERE (room, number) IN (SELECT room, number FROM rounds WHERE started IS NULL AND ends IS NOT NULL);
UPDATE rounds SET ends = NULL WHERE started IS NULL;

from edgecover.formats.samples import sample
from edgecover.lessons.practice import exercise_on

LECTURER, ANA, BEN, CAI = (name.ljust(32, "0") for name in ("lecturer", "ana", "ben", "cai"))
SPLIT, RAISE = (exercise_on(sample("triangle"), kind) for kind in ("split-cost", "raise"))


def shares(text):
    return dict(zip("abc", text.split(), strict=True))


class Clock:
    now = 1_800_000_000.0

    def __call__(self):
        return self.now

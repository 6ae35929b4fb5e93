"""The screens that a step can show, by the names that a lesson file uses."""

from edgecover.proof.step import Chapter

EXPLORE, PROOF, GAP, COMPARE, PRACTICE, GAME = (
    "explore",
    "proof",
    "gap",
    "compare",
    "practice",
    "game",
)

PICTURE = "picture"  # no page of the app: the graph or game alone, beside the step's text

PARTS: dict[str, tuple[str, ...]] = {
    EXPLORE: (),
    PICTURE: (),
    PROOF: (),
    GAP: ("cycle", "exact", "typical", "weight", "guarantee"),
    COMPARE: ("rules", "core", "levels"),
    PRACTICE: (),
    GAME: ("core", "split", "rules", "orders", "levels", "witness", "cover"),
}
"""Each page, with its parts. A test keeps them equal to the pages' own."""

CHAPTERS = tuple(chapter.name.lower() for chapter in Chapter)
SECRETS = ("cover", "fractional", "alpha", "shares", "moral")

"""The table games under Samples, by the names that links use."""

from edgecover.table_games import specs
from edgecover.table_games.table import Kind

FIRST_GAME = "gloves"

_PERMANENT = ("China", "France", "Russia", "UK", "US")

SAMPLE_GAMES: dict[str, specs.GameSpec] = {
    "gloves": specs.Gloves(
        title="Gloves",
        about="The one left glove takes all, since the right ones outbid each other.",
        left=("A",),
        right=("B", "C"),
    ),
    "majority": specs.Voting(
        title="Majority",
        about="However three voters split the prize, two of them do better without the third.",
        quota="2",
        weights=dict.fromkeys("ABC", "1"),
    ),
    "airport": specs.Airport(
        title="Airport",
        about="The Shapley value shares each stretch of the runway among those who need it.",
        needs={"A": "6", "B": "12", "C": "18"},
    ),
    "estate": specs.Bankruptcy(
        title="The Talmud's estate",
        about="The Talmud gives 50, 75 and 75, and that is the nucleolus.",
        estate="200",
        claims={"A": "100", "B": "200", "C": "300"},
    ),
    "council": specs.Voting(
        title="Security Council",
        about="Nine votes and no veto. By Shapley, a veto makes a member over 100 times stronger.",
        quota="39",
        weights=dict.fromkeys(_PERMANENT, "7") | {f"E{number}": "1" for number in range(1, 11)},
    ),
    "power-lines": specs.SpanningTree(
        title="Power lines",
        about="The Shapley value pays A to join, since B and C reach the plant through A.",
        source="Plant",
        edges=(
            *(("Plant", town, cost) for town, cost in zip("ABC", ("4", "10", "10"), strict=True)),
            ("A", "B", "1"),
            ("A", "C", "8"),
            ("B", "C", "1"),
        ),
    ),
    "towns": specs.TypedTable(
        title="Three towns",
        about="A waterworks costs less a head when towns build it together.",
        kind=Kind.COST,
        values={"A": "6", "B": "5", "C": "7", "A+B": "8", "A+C": "11", "B+C": "11", "A+B+C": "14"},
    ),
}

from edgecover.drawing.model import View
from tests.ui.page_support import typed


def random_action(chance, board):
    """One that a user could make on this board. Some are refused."""
    drawing, pick = board.drawing, chance.choice
    name = pick([*drawing.names, "nobody"])
    ends = pick([*drawing.edges, ("a", "b")])[:2]
    spot = [chance.randrange(-300, 300), chance.randrange(-300, 300)]
    number = pick(["1/2", "0.25", "3", "7", "x"])
    return pick(
        [
            ("add_vertex", pick("defg"), spot),
            ("move_vertex", name, spot),
            ("rename_vertex", name, pick("pqr")),
            ("add_edge", name, pick([*drawing.names, "a"])),
            ("add_edge", name, pick([*drawing.names, "b"])),
            ("set_weight", *ends, number),
            ("delete_edge", *ends),
            ("type_edges", typed(None, name, pick("stu"), number)),
            ("type_shares", typed(0, number)),
            ("toggle_member", name),
            ("find_worst_coalition",),
            ("look", "view", pick(list(View)).value),
            ("step_by", pick([1, 1, -1])),
            ("turn_to", pick(["Explore", "Proof", "Gap"])),
            ("undo",),
            ("undo",),
            ("redo",),
        ]
    )

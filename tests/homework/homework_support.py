from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.codes import to_code
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import from_toml, to_toml
from edgecover.lessons.model import Mode
from tests.support import ROOT

HEAD = 'format = "edgecover-lesson"\nversion = 1\ntitle = "Farms"\n'
FARMS = (
    HEAD
    + """
[graphs.farms]
edges = [["Holt", "Marsh", 6], ["Marsh", "Ridge", 8], ["Holt", "Ridge", 10]]

[[steps]]
title = "Holt and Ridge"
graph = "farms"
ask = "cost"
coalition = ["Holt", "Ridge"]
vary = "weights"

[[steps]]
title = "Make a deal"
graph = "farms"
ask = "bargain"

[[steps]]
title = "Raise"
graph = "farms"
ask = "raise"
points = 3

[[steps]]
title = "Subsidy"
ask = "number"
right = 2
points = 2
notes = "A SECRET NOTE"
solution = "A SECRET SOLUTION"
"""
)
SHIPPED = sorted((ROOT / "sample_lessons").glob("homework-*.toml"))


def lesson_on(edges, *steps):
    """Each step is its keys as TOML."""
    listed = ", ".join(f'["{u}", "{v}", "{weight}"]' for u, v, weight in edges)
    tables = (f'[[steps]]\ntitle = "Step"\ngraph = "g"\n{keys}\n' for keys in steps)
    return from_toml(f"{HEAD}[graphs.g]\nedges = [{listed}]\n{''.join(tables)}")


def right_answers(lesson, seed):
    questions = Assignment(Homework(lesson), seed).questions
    return {name: question.write(question.model_answer) for name, question in questions.items()}


def code_of(lesson, seed, answers):
    """As a student makes it, from the copy without keys."""
    copy = from_toml(to_toml(copy_for(lesson, Mode.HOMEWORK)))
    return to_code(Assignment(Homework(copy), seed).hand_in(answers))


def right_code(lesson, seed, **instead):
    return code_of(lesson, seed, right_answers(lesson, seed) | instead)

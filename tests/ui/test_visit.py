"""The server's side of the exchange with the browser."""

import json
from dataclasses import replace
from random import Random
from threading import Thread

import pytest

from edgecover.formats.samples import sample
from edgecover.ui.state.action import Action
from edgecover.ui.state.board import Board
from edgecover.ui.state.checkpoint import from_checkpoint
from edgecover.ui.state.visit import Visit
from tests.support import DATA
from tests.ui.page_support import acted
from tests.ui.random_actions import random_action


def fresh_visit():
    return Visit(Board.of(sample("triangle")))


def mail(actions, checkpoint=None, **more):
    story, kept = (checkpoint["story"], checkpoint["applied"]) if checkpoint else (None, 0)
    sent = [action._asdict() for action in actions]
    heading = {"count": 1, "browser": "b", "story": story, "kept": kept}
    return json.loads(json.dumps(heading | {"actions": sent} | more))


def without_notice(board):
    return replace(board, notice="", noticed_at=0)


@pytest.mark.parametrize("seed", range(20))
def test_lost_and_repeated_mail_and_restarts_give_the_board_of_the_actions_in_order(seed):
    chance, visit = Random(seed), fresh_visit()
    expected, pending = visit.board, []
    checkpoint, texts = visit.receipt(visit.board).values()

    def exchange(is_reliable):
        nonlocal checkpoint, pending
        lacks = [step.key for step in visit.board.steps if step.key not in texts]
        sent = mail(pending, checkpoint, lacks=lacks)
        if not visit.is_ready_for(sent):
            sent = mail(pending, checkpoint) | {"checkpoint": checkpoint, "texts": texts}
        for _ in range(chance.randint(is_reliable, 2)):
            visit.take(sent)
            receipt = json.loads(json.dumps(visit.receipt(visit.board)))
            if is_reliable or chance.random() < 0.6:
                texts.update(receipt["texts"])
                if all(key in texts for key, _ in receipt["checkpoint"]["steps"]):
                    checkpoint = receipt["checkpoint"]
                    pending = [one for one in pending if one.number > checkpoint["applied"]]

    for number in range(1, 41):
        kind, *arguments = action = random_action(chance, expected)
        expected = acted(expected, action)
        pending.append(Action(number, kind, arguments, checkpoint["applied"]))
        visit = fresh_visit() if chance.random() < 0.15 else visit
        exchange(False)
    exchange(True)
    assert not pending
    assert without_notice(visit.board) == without_notice(expected)
    assert from_checkpoint(checkpoint, texts) == visit.board


def test_runs_that_overlap_apply_each_action_once():
    visit = fresh_visit()
    sent = mail(Action(n, "add_vertex", ["a", [n, 0]], 0) for n in range(1, 101))
    runs = [Thread(target=visit.take, args=[sent]) for _ in range(4)]
    for run in runs:
        run.start()
    for run in runs:
        run.join()
    assert len(visit.board.drawing.names) == 103


def test_a_drawing_is_sent_once_unless_the_browser_lacks_it():
    visit = fresh_visit()
    (key,) = visit.receipt(visit.board)["texts"]
    visit.take(mail([Action(1, "look", ["view", "cover"], 0)]))
    assert not visit.receipt(visit.board)["texts"]
    visit.take(mail([], lacks=[key]))
    assert list(visit.receipt(visit.board)["texts"]) == [key]


def test_a_damaged_checkpoint_gives_way_to_the_address_and_holds_nothing_up():
    old = fresh_visit()
    checkpoint = old.receipt(acted(old.board, ("open_sample", "k4")))["checkpoint"]
    texts = {key: "1.broken" for key, _ in checkpoint["steps"]}
    visit, edit = fresh_visit(), Action(2, "set_weight", ["a", "b", "5"], 0)
    visit.take(mail([edit], checkpoint) | {"checkpoint": checkpoint, "texts": texts})
    assert [edge.weight for edge in visit.board.drawing.edges] == ["5", "1", "1"]
    assert "damaged" in visit.board.notice and visit.board.applied == 2


def test_a_checkpoint_of_version_1_opens_whole():
    board = from_checkpoint(**json.loads((DATA / "checkpoint-v1.json").read_bytes()))
    assert (board.page, board.place, board.applied) == ("Gap", {"part": "exact"}, 6)
    assert (board.drawing.view.value, board.drawing.edges[0].weight) == ("cover", "1/3")
    assert acted(board, ("undo",)).drawing.edges[0].weight == "1"
    assert acted(board, ("redo",)).drawing.title == "K4"

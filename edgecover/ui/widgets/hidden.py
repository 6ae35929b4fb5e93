"""What stands in for an answer that is hidden from the class."""

from collections.abc import Iterable

from markupsafe import Markup

from edgecover.display.markup import Content, row
from edgecover.ui.actions.reveals import Secret, hidden, reveal_answer
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import Look, button
from edgecover.ui.widgets.text import words
from edgecover.wording import listing

_NAMES = {
    Secret.COVER: "the cheapest cover",
    Secret.FRACTIONAL: "the fractional cover",
    Secret.ALPHA: "the best α",
    Secret.SHARES: "the shares",
    Secret.MORAL: "the moral",
}
NUMBERS = (Secret.COVER, Secret.FRACTIONAL, Secret.ALPHA)


def reveal_button(secret: Secret, look: Look = "plain") -> Markup:
    return button(f"Reveal {_NAMES[secret]}", do(reveal_answer, secret), look)


def masked(board: Board, secret: Secret, number: str) -> str:
    """A headline number, or the button that reveals it."""
    if secret not in hidden(board):
        return number
    return button("Reveal", do(reveal_answer, secret), aria_label=f"Reveal {_NAMES[secret]}")


def placeholder(board: Board, secrets: Iterable[Secret]) -> Content:
    """None if none of these is hidden. Otherwise what to show in place of all that tells them."""
    kept = [secret for secret in secrets if secret in hidden(board)]
    if not kept:
        return None
    reveal_all = button("Reveal them", do(reveal_answer, *kept))
    sentence = f"This would give away {listing(_NAMES[secret] for secret in kept)}."
    return words(sentence, "lead"), row(reveal_button(kept[0]) if len(kept) == 1 else reveal_all)

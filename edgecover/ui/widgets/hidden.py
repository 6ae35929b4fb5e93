"""What stands in for an answer that is hidden from the class."""

from collections.abc import Iterable, Mapping

from markupsafe import Markup

from edgecover.display.markup import Content, row
from edgecover.ui.actions.reveals import Secret, hidden, reveal_answer
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import Look, button
from edgecover.ui.widgets.text import words
from edgecover.wording import listing

SecretNames = Mapping[Secret, str]

NAMES: SecretNames = {
    Secret.COVER: "the cheapest cover",
    Secret.FRACTIONAL: "the fractional cover",
    Secret.ALPHA: "the best α",
    Secret.SHARES: "the shares",
    Secret.MORAL: "the moral",
}
NUMBERS = (Secret.COVER, Secret.FRACTIONAL, Secret.ALPHA)


def reveal_button(secret: Secret, look: Look = "plain", names: SecretNames = NAMES) -> Markup:
    return button(f"Reveal {names[secret]}", do(reveal_answer, secret), look)


def masked(board: Board, secret: Secret, number: str, names: SecretNames = NAMES) -> str:
    """A headline number, or the button that reveals it."""
    if secret not in hidden(board):
        return number
    return button("Reveal", do(reveal_answer, secret), aria_label=f"Reveal {names[secret]}")


def placeholder(board: Board, secrets: Iterable[Secret], names: SecretNames = NAMES) -> Content:
    """None if none of these is hidden. Otherwise what to show in place of all that tells them."""
    kept = [secret for secret in secrets if secret in hidden(board)]
    if not kept:
        return None
    reveal = button("Reveal them", do(reveal_answer, *kept))
    if len(kept) == 1:
        reveal = reveal_button(kept[0], names=names)
    sentence = f"This would give away {listing(names[secret] for secret in kept)}."
    return words(sentence, "lead"), row(reveal)

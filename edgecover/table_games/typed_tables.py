"""A typed table as texts by mask, which may lack some coalitions."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from edgecover.exact import Notation
from edgecover.table_games.specs import JOINER, TypedTable
from edgecover.table_games.table import MAX_PLAYERS, Kind, Table, masks_by_size, members_of

MOST_LISTED = 2 * MAX_PLAYERS
"""A few players too many stay in a game, to be taken out again."""


def joined_names(names: Iterable[str], joiner: str) -> list[str]:
    """Each coalition's members, by mask."""
    texts = [""]
    for name in names:
        texts += [text + joiner + name if text else name for text in texts]
    return texts


def typed_table(players: Sequence[object], kind: Kind, texts: Mapping[int, str]) -> TypedTable:
    names = tuple(str(player).replace(JOINER, "＋") for player in players)
    keys = joined_names(names, JOINER)
    values = {keys[mask]: texts[mask] for mask in masks_by_size(len(names)) if texts.get(mask)}
    return TypedTable.model_construct(kind=kind, values=values, players=names)


def written_out(table: Table, notation: Notation) -> TypedTable:
    """Any game, with each value to be edited."""
    units = table.units.tolist()
    texts = {unit: notation.exact(Fraction(unit, table.scale)) for unit in set(units)}
    return typed_table(table.players, table.kind, dict(enumerate(map(texts.__getitem__, units))))


def texts_by_mask(spec: TypedTable) -> tuple[list[str], dict[int, str]]:
    """With the players, in their order. Of far too many, only the first are looked at."""
    bits = {name: 1 << i for i, name in enumerate(dict.fromkeys(spec.players[:MOST_LISTED]))}
    texts = {}
    for key, text in spec.values.items():
        if len(bits) + key.count(JOINER) > 2 * MOST_LISTED:
            break
        members = (member.strip() for member in key.split(JOINER))
        texts[sum({bits.setdefault(member, 1 << len(bits)) for member in members})] = text
    return list(bits), texts


def with_players(spec: TypedTable, names: Sequence[str]) -> TypedTable:
    """A new name in the place of one that is gone renames that player. The others keep theirs."""
    old, texts = texts_by_mask(spec)
    renamed = {was: new for was, new in zip(old, names, strict=False) if new not in old}
    heirs = [name if name in names else renamed.get(name) for name in old]
    lost = sum(1 << i for i, heir in enumerate(heirs) if heir is None)
    kept = ((members_of(mask, heirs), text) for mask, text in texts.items() if not mask & lost)
    values = {JOINER.join(map(str, members)): text for members, text in kept}
    return TypedTable.model_construct(kind=spec.kind, values=values, players=tuple(names))

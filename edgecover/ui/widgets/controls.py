"""Controls for a panel. Each sends an action, and adds its value, if it has one."""

from collections.abc import Mapping
from typing import Any, Literal

from markupsafe import Markup

from edgecover.display.markup import Content, tag
from edgecover.ui.state.action import Do

Look = Literal["plain", "primary", "quiet"]


def button(
    label: Content, action: Do, look: Look = "plain", *, idle: bool = False, **attributes: Any
) -> Markup:
    """An `idle` one is grey but still sends, since an unconfirmed action may give it a use.

    `data_hotkey` names a key that presses it. With `data_once`, a double click counts as one.
    """
    idle_mark = "true" if idle else None
    return tag(
        "button",
        label,
        css=f"ec-button ec-{look}-button",
        type="button",
        data_do=action,
        data_idle=idle_mark,
        aria_disabled=idle_mark,
        **attributes,
    )


def choice(label: str, titles: Mapping[str, Content], at: str, action: Do) -> Markup:
    """A few options side by side."""
    tab_stop = at if at in titles else next(iter(titles), None)
    options = (
        tag(
            "button",
            title,
            type="button",
            role="radio",
            value=value,
            aria_checked=_on(value == at),
            tabindex=None if value == tab_stop else -1,
        )
        for value, title in titles.items()
    )
    return tag("div", options, css="ec-choice", role="radiogroup", aria_label=label, data_do=action)


def switch(label: str, on: bool, action: Do) -> Markup:
    return tag(
        "button",
        label,
        css="ec-switch",
        type="button",
        role="switch",
        aria_checked=_on(on),
        data_do=action,
    )


def select(label: str, titles: Mapping[str, str], at: str | None, action: Do) -> Markup:
    """With `at` None, nothing is chosen yet."""
    options = _options(titles, at)
    blank = None if at in titles else tag("option", "Choose…", selected=True, disabled=True)
    return tag("select", blank, options, css="ec-field", aria_label=label, data_do=action)


def grouped_select(
    label: str, groups: Mapping[str, Mapping[str, str]], at: str, action: Do
) -> Markup:
    parts = (tag("optgroup", _options(titles, at), label=name) for name, titles in groups.items())
    return tag("select", parts, css="ec-field", aria_label=label, data_do=action)


def _options(titles: Mapping[str, str], at: str | None) -> Content:
    return [
        tag("option", title, value=value, selected=value == at) for value, title in titles.items()
    ]


def field(label: str, text: str, action: Do | None = None, **attributes: Any) -> Markup:
    """Sends when it is left, on Enter, and before any other action. A form's needs no action.

    With `data_live` it also sends at each pause in the typing.
    """
    return tag(
        "input",
        css="ec-field",
        value=text,
        aria_label=label,
        data_do=action,
        autocomplete="off",
        autocapitalize="off",
        spellcheck="false",
        **attributes,
    )


def text_box(label: str, text: str, action: Do | None = None, **attributes: Any) -> Markup:
    # A parser drops the first line break of a text area.
    box = tag(
        "textarea", "\n", text, css="ec-field", data_do=action, spellcheck="false", **attributes
    )
    return labelled(label, box)


def slider(label: str, stops: Mapping[str, str], at: str, action: Do) -> Markup:
    """`stops` gives the words for each value, from left to right."""
    track = tag(
        "input",
        type="range",
        max=len(stops) - 1,
        value=list(stops).index(at),
        aria_label=label,
        aria_valuetext=stops[at],
        data_values="\t".join(stops),
        data_words="\t".join(stops.values()),
        data_do=action,
    )
    return tag("label", tag("span", label), tag("output", stops[at]), track, css="ec-slider")


def form(action: Do, *content: Content, submit: str) -> Markup:
    """Sends the values of its fields that have a `name`, as one mapping."""
    press = tag("button", submit, css="ec-button ec-primary-button")
    return tag("form", content, press, css="ec-form", data_do=action)


def labelled(label: str, control: Content) -> Markup:
    return tag("label", tag("span", label), control, css="ec-labelled")


def _on(is_on: bool) -> str:
    return "true" if is_on else "false"

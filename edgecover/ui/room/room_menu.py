"""The Room menu: who is in the room and may come in, its key, and the end of it."""

from datetime import datetime, timedelta, timezone
from functools import partial

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.rooms import students
from edgecover.rooms.model import DAYS_KEPT
from edgecover.rooms.room import Room
from edgecover.rooms.spreadsheet import room_csv
from edgecover.rooms.students import Member
from edgecover.ui.actions import rooms
from edgecover.ui.actions import students as student_actions
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.exports.downloads import download_button
from edgecover.ui.menu.sharing import copy_box
from edgecover.ui.room.invitation import cloud_warning, lan_button
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, field, form, switch
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_SOUGHT = Key("student sought", str, "")
_MOST_LISTED = 100
_FEW_STUDENTS = 12  # these need no search, and no removal by the dozen
_KEPT = f"A room is kept for {DAYS_KEPT} days after it was last used."
_ABROAD = "It stores answers and nicknames in the United States."
_DOWNLOADS = {"answers": ("Download CSV", ""), "deals": ("Download deals", "-deals")}


def room_menu(board: Board, room: Room) -> Content:
    """The button, and its sheet while that is open."""
    return popup(board, f"Room {room.code}", partial(_sheet, board, room))


def download_buttons(room: Room) -> Content:
    filled = {activity.csv_table for activity in room.activities if activity.has_csv_rows}
    return [
        download_button(
            label,
            f"room-{room.code}{suffix}.csv",
            "text/csv",
            partial(room_csv, store(), room.code, browser(), table),
        )
        for table, (label, suffix) in _DOWNLOADS.items()
        if table in filled
    ]


def _sheet(board: Board, room: Room) -> Content:
    lock = do(student_actions.close_to_newcomers, room.code)
    warning = cloud_warning(board)
    return (
        row(
            switch("Closed to newcomers", room.is_locked, lock),
            switch("Show names", board.recall(rooms.NAMES), do(remember, rooms.NAMES.name)),
        ),
        _students(board, room.code),
        _handing_over(board, room.code),
        words(f"{warning} {_ABROAD}", "warn") if warning else words(_KEPT, "small"),
        row(
            button("All my rooms", do(rooms.leave_room)), lan_button(), _deleting(board, room.code)
        ),
    )


def _students(board: Board, code: str) -> Content:
    members = students.members(store(), code, browser())
    if not members:
        return words("Nobody has joined yet.", "small")
    are_many = len(members) > _FEW_STUDENTS
    sought = board.recall(_SOUGHT) if are_many else ""
    found = [member for member in reversed(members) if _matches(member, sought)]
    head = tag("tr", (tag("th", title, scope="col") for title in ("Student", "Joined", "Actions")))
    lines = (_line(code, member) for member in found[:_MOST_LISTED])
    caption = f"{count(len(members), 'student')}, the newest first"
    if len(found) > _MOST_LISTED:
        caption += f". Find reaches the {len(found) - _MOST_LISTED:,} that are not listed."
    table = tag("table", tag("caption", caption), tag("thead", head), tag("tbody", lines))
    listed = tag("div", table, css="ec-students")
    if not are_many:
        return listed
    hint = "Find a number or a nickname"
    find = field("Find a student", sought, do(remember, _SOUGHT.name), placeholder=hint)
    return find, listed, _in_bulk(code, members)


def _matches(member: Member, sought: str) -> bool:
    student, sought = member.student, sought.strip().casefold()
    return sought == str(student.number) or sought in student.nickname.casefold()


def _line(code: str, member: Member) -> Content:
    number, nickname = member.student.number, member.student.nickname
    state = "removed" if member.is_removed else "" if member.is_connected else "away"
    name = tag("b", f"Student {number}"), " ", tag("bdi", nickname), " ", tag("small", state)
    joined = _time_of_day(member.joined) if member.joined else ""
    clear = button(
        "Clear nickname",
        do(student_actions.clear_nickname, code, number),
        "quiet",
        aria_label=f"Clear nickname of student {number}",
    )
    label, change = "Remove", student_actions.remove_students
    if member.is_removed:
        label, change = "Readmit", student_actions.readmit_students
    remove = button(
        label, do(change, code, number, number), "quiet", aria_label=f"{label} student {number}"
    )
    actions = tag("td", clear if nickname else None, remove)
    return tag("tr", tag("th", name, scope="row"), tag("td", joined), actions, data_key=number)


def _time_of_day(moment: float) -> str:
    """On the lecturer's clock. The server may be on another continent."""
    zone = timezone(timedelta(minutes=-(st.context.timezone_offset or 0)))
    return f"{datetime.fromtimestamp(moment, zone):%H:%M:%S}"


def _in_bulk(code: str, members: list[Member]) -> Content:
    """A script's students arrive in a burst, and so have numbers that follow each other."""
    numbers = field("Students to remove", "", name="numbers", placeholder="Numbers, as in 41-340")
    removing = form(do(student_actions.remove_typed_students, code), numbers, submit="Remove these")
    removed = [member.student.number for member in members if member.is_removed]
    if len(removed) < 2:
        return removing
    readmit = do(student_actions.readmit_students, code, removed[0], removed[-1])
    return removing, button(f"Readmit all {len(removed):,}", readmit)


def _handing_over(board: Board, code: str) -> Content:
    if not (key := rooms.remark(board, "key")):
        return button("Run this room from another device", do(rooms.hand_over_room, code))
    return (
        words("On the other device, open Class and give this key. Whoever has it runs the room."),
        tag("div", copy_box(key, "key"), css="ec-secret"),
        tag("details", tag("summary", "Show the key on this screen"), tag("code", key)),
    )


def _deleting(board: Board, code: str) -> Content:
    if not rooms.remark(board, "delete"):
        return button("Delete this room", do(rooms.consider_deleting, code))
    return row(
        words("Its questions and answers will be gone for good.", "bad"),
        button("Yes, delete it", do(rooms.delete_room, code)),
    )

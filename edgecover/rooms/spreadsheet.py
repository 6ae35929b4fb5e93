"""A room as CSV: its answers with their verdicts, or its deals."""

from edgecover.formats.writers.cells import csv_text, excel_report
from edgecover.rooms.activities.question import ANSWER_COLUMNS, QuestionActivity
from edgecover.rooms.activities.round import DEAL_COLUMNS, Round
from edgecover.rooms.store import Store

COLUMNS = {QuestionActivity.csv_table: ANSWER_COLUMNS, Round.csv_table: DEAL_COLUMNS}


def room_csv(store: Store, code: str, lecturer: str, table: str, for_excel: bool = True) -> str:
    store.require_lecturer(code, lecturer)
    rows = (
        row
        for activity in store.room(code).activities
        if activity.csv_table == table
        for row in activity.csv_rows(store)
    )
    lines = [COLUMNS[table], *rows]
    return excel_report(lines) if for_excel else csv_text(lines, for_excel=False)

"""Writing a lesson as a newcomer does, with a reload and a restart of the server on the way."""

from playwright.sync_api import expect

from edgecover.lessons.files import from_toml


def write(tab, label, text):
    tab.app.get_by_label(label).last.fill(text)


def test_a_lesson_is_written_on_an_uploaded_graph_and_survives_a_restart(visit, cloud, tmp_path):
    (roads := tmp_path / "roads.csv").write_text("from,to,cost\nA,B,4\nB,C,5\nA,C,6\n")
    tab = visit(address=cloud.address).upload(roads)
    tab.press("Share").press("Start a lesson with this screen")
    write(tab, "The lesson's title", "Week 2")
    write(tab, "Title of step 1", "Three villages")
    write(tab, "Text, with", r"Each pays $\frac{1}{2}$.")
    tab.press("Add a step").choose("Ask", "My own: a choice or a poll")
    write(tab, "Title of step 2", "Can they agree?")
    write(tab, "Options", "Yes\nNo\nIt depends")
    tab.choose("Right answer", "No")
    write(tab, "Notes", "Typed just before the reload")
    tab.reload()
    expect(tab.app.get_by_label("Notes")).to_have_value("Typed just before the reload")

    cloud.restart()
    tab.press("Add a screen").press("Proof").press("Add this screen").press("↑")
    lesson = from_toml(tab.download("Download").read_text(encoding="utf-8"))
    assert [step.title for step in lesson.steps] == ["Three villages", "Proof", "Can they agree?"]
    assert (lesson.title, lesson.steps[2].right, len(lesson.graphs)) == ("Week 2", "2", 1)
    assert lesson.steps[0].text == r"Each pays $\frac{1}{2}$."

    tab.press("Can they agree?").press("See it as students will").press("No").shows("Right.")
    tab.page = tab.context.new_page()
    tab.open("/lesson").press("Week 2").shows("Title of step 1")

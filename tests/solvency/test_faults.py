import pytest

from solvency.faults import advice

CLASSES = ["equity_developed", "equity_emerging", "private_equity", "cash", "credit", *"abcdef"]
RULES = ["ftk-2004", "ftk-2007", "ftk-2015"]


@pytest.mark.parametrize(
    ("name", "known", "said"),
    [
        ("equity", CLASSES, "Did you mean private_equity, equity_developed or equity_emerging?"),
        ("Credti", CLASSES, "Did you mean credit?"),
        ("ftk-2030", RULES, "Choose from ftk-2004, ftk-2007, ftk-2015."),
        ("ftk-2016", RULES, "Did you mean ftk-2015? Choose from ftk-2004, ftk-2007, ftk-2015."),
        ("zzz", CLASSES, f"Choose from {', '.join(CLASSES)}."),
    ],
)
def test_advice_gives_all_near_choices_or_the_whole_list(name, known, said):
    assert advice(name, known) == said

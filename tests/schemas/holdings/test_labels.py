"""Currencies, countries, ratings and classes as the market writes them."""

import pytest

from schemas.holdings import labels
from schemas.holdings.kinds import EQUITY, kind_of, kinds
from schemas.tables import vocabulary
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES

CURRENCIES = {
    "CNY": "CNH|cny|RMB|Yuan Renminbi",
    "GBP": "GBX|GBp|£|Pound Sterling",
    "ZAR": "ZAc",
    "ILS": "ILA|ILa|NIS",
    "EUR": "Euro|€|eur",
    "USD": "US$|US Dollar|Amerikaanse dollar",
    None: "¥|XXX|Multi|US",
}
COUNTRIES = {
    "US": "US|usa|United States|Verenigde Staten",
    "DE": "DEU|Germany|Duitsland",
    "KR": "South Korea|Korea, Republic of|Zuid-Korea",
    "GB": "UK|Verenigd Koninkrijk",
    "BR": "Brazilië|Brazilie",
    "emerging": "Opkomende markten|EM",
    None: "Atlantis",
}
RATINGS = {
    "AAA": "AAA (sf)|AAAsf|Aaa|AAAu|(P)Aaa|0",
    "AA": "AA- *-|AA+u|Aa3 /*-|AA (low)|AA(H)|AA−|1|A-1+",
    "A": "(P)A2|A+ *+|A (high) (sf)|A1|2|2.0|AA/A+|AA/A/BBB",
    "BBB": "BBB (high)|Baa3u|BBB-(EXP)|BBB+ (neg)|3|Baa3/BB+/BBB-|NR/BBB",
    "BB": "BB en lager|below BBB|<BBB|Ba1|B (low)|CCC+ *-|Caa1|D|4|5|6",
    "unrated": "N/A|NR|geen rating|9|WR|Not Rated|n.v.t.",
    None: "7|IG|AAAA|Buy|>BBB|BBB or better",
}
KINDS = {
    "equity": "Equity|Common Stock|Aandelen|Global Equities|Listed equity",
    "equity_developed": "Aandelen ontwikkelde markten|Equity - Developed Markets|European Equities|Aandelen Europa",
    "equity_emerging": "Emerging Market Equities|EM equity fund|Aandelen opkomend",
    "private_equity": "niet-beursgenoteerde aandelen|Unlisted equity|Private Equity Funds",
    "listed_property": "REITs|Vastgoed beursgenoteerd",
    "unlisted_property": "Niet-genoteerd vastgoed|Non-listed real estate funds|direct vastgoed",
    "government_bonds": "Government Bond|Euro staatsobligaties|Sovereign debt|Treasury notes",
    "inflation_linked_bonds": "inflatie-gerelateerde obligaties|Index-linked gilts|Linkers",
    "credit": "Corporate Bonds - Investment Grade|Private debt|Covered bonds|Senior loans|ABS",
    "high_yield": "High Yield|Global high-yield bonds|HY",
    "emerging_market_debt": "EMD|Emerging Market Debt|Obligaties opkomende markten",
    "mortgages": "Dutch residential mortgages|Hypothecaire leningen",
    "cash": "Money Market Funds|Geldmarktfondsen|Cash & cash equivalents|Liquide middelen",
    "currency_forward": "FX Forward|Valutatermijncontracten",
    "derivative": "Derivaten|Dividend swap",
    None: "Rendement 1|Overlay|Matching|Non-investment grade equity|Short equity",
}


@pytest.mark.parametrize(
    ("read", "cases"),
    [(labels.currency, CURRENCIES), (labels.country, COUNTRIES), (labels.rating, RATINGS), (kind_of, KINDS)],
)
def test_labels(read, cases):
    expected = {text: meaning for meaning, texts in cases.items() for text in texts.split("|")}
    assert {text: read(text) for text in expected} == expected


def test_the_vocabulary_holds_together():
    entries = vocabulary.words("holdings-classes")["kinds"]
    for name, entry in entries.items():
        assert {kind_of(label) for label in entry["labels"]} == {name}
    assert {kind.asset_class for kind in kinds().values()} == {*ASSET_CLASSES, EQUITY, None}
    assert all(kinds()[name].asset_class == name for name in ASSET_CLASSES)
    assert set(vocabulary.words("tripartite")["cic"].values()) <= set(entries)
    assert set(vocabulary.words("holdings-codes")["currencies"]) <= labels.currency_codes()

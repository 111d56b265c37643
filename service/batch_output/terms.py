"""The English and Dutch words of the workbook."""

from service.reports.terms import COMPONENTS

FIGURES = {
    "assets": ("Assets", "Pensioenvermogen"),
    "technical_provisions": ("Technical provisions", "Technische voorzieningen"),
    "own_funds": ("Own funds", "Eigen vermogen"),
    "required_own_funds": ("Required own funds", "Vereist eigen vermogen"),
    "minimum_own_funds": ("Minimum own funds", "Minimaal vereist eigen vermogen"),
    "surplus": ("Surplus", "Overschot"),
    "coverage_ratio": ("Coverage ratio", "Dekkingsgraad"),
    "policy_ratio": ("Policy ratio", "Beleidsdekkingsgraad"),
    "real_ratio": ("Real ratio", "Reële dekkingsgraad"),
    "required_ratio": ("Required ratio", "Vereiste dekkingsgraad"),
    **{
        name: (f"{name.upper()} {words[0]}", f"{name.upper()} {words[1]}")
        for name, words in COMPONENTS.items()
    },
    "diversification": ("Diversification", "Diversificatie"),
    "total": ("Total", "Totaal"),
    "status": ("Status", "Status"),
}
VERDICTS = {
    "agrees": ("agrees", "klopt"),
    "differs": ("differs", "wijkt af"),
    "computed": ("computed", "berekend"),
    "invalid": ("invalid", "ongeldig"),
}
MEANINGS = {
    "agrees": (
        "Each figure checked is within the tolerance.",
        "Elk getoetst cijfer ligt binnen de tolerantie.",
    ),
    "differs": (
        "At least one is not: see the sheet Findings.",
        "Minstens één niet: zie het blad Bevindingen.",
    ),
    "computed": ("Nothing was reported that can be checked.", "Er is niets gerapporteerd dat te toetsen is."),
    "invalid": (
        "The row cannot be tested: see the sheet Errors.",
        "De rij is niet te toetsen: zie het blad Fouten.",
    ),
}
CAUSES = {
    "no_iteration": ("No iteration", "Niet geïtereerd"),
    "wrong_rules": ("Another rule set", "Andere regelgeving"),
    "dropped_correlation": ("A dropped correlation", "Correlatie weggelaten"),
    "wrong_rate_scenario": ("The wrong rate scenario", "Verkeerd rentescenario"),
    "wrong_unit": ("The wrong unit", "Verkeerde eenheid"),
    "percent_for_fraction": ("Percent for a fraction", "Percentage in plaats van fractie"),
    "wrong_sign": ("The wrong sign", "Verkeerd teken"),
    "no_diversification": ("Components simply added up", "Deelrisico's gewoon opgeteld"),
    "component_left_out": ("A component left out", "Deelrisico weggelaten"),
    "not_strategic": ("Not the strategic portfolio", "Niet de strategische portefeuille"),
    "status_on_nominal_ratio": ("Status on the nominal ratio", "Status op de actuele dekkingsgraad"),
    "follows_from_others": ("Follows from other figures", "Volgt uit andere cijfers"),
    "estimated_input": ("An input had to be estimated", "Invoer moest worden geschat"),
    "unknown": ("None of the usual mistakes", "Geen van de bekende fouten"),
}

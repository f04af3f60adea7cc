package layout

import "time"

// Row holds values by the name of their column or label. A value is a string, a number or a time.Time;
// amounts are in the workbook's Einheit, rates and shares are fractions.
type Row map[string]any

// ExampleMark fills one cell of each example row of a new workbook. Such a row never counts.
const ExampleMark = "BEISPIEL"

// Examples holds for each list the row that a new workbook shows, and for each form the values shown beside it.
var Examples = map[*Sheet]Row{
	CompanySheet: {
		CompanyName.Name: "Muster Lebensversicherung AG", CompanyKind.Name: "Lebensversicherung",
		AsOf.Name: time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC), Supervision.Name: "Solvency II",
		YearEnd.Name: "31.12.", Unit.Name: "TEUR",
		GuaranteedRate.Name: 0.024, DirectCredit.Name: 0.001, SolvencyMargin.Name: 37_000, ExitRate.Name: 0.06,
		InterestReserve.Name: 55_000,
	},
	BalanceSheet: {
		Investments.Name: 1_000_000, Intangibles.Name: 1_000, OtherAssets.Name: 29_000, Equity.Name: 32_000,
		SubordinatedDebt.Name: 5_000,
		FreeRfB.Name:          48_000, TerminalBonusFund.Name: 22_000, TiedRfB.Name: 14_000,
		ActuarialReserve.Name: 850_000,
		AccumulatedBonus.Name: 35_000, OtherLiabilities.Name: 24_000,
	},
	LiquiditySheet: {PlannedPremiums.Name: 70_000, PlannedBenefits.Name: 85_000, PlannedRedemptions.Name: 6_000,
		SurrenderValues.Name: 620_000},
	PositionSheet: {
		ID.Name: ExampleMark, Name.Name: "Unternehmensanleihe 2032", Class.Name: "Festverzinsliche",
		Accounting.Name: "Umlaufvermögen",
		BookValue.Name:  5_000, MarketValue.Name: 5_120, Yield.Name: 0.032, Duration.Name: 5.8,
		IssuerKind.Name: "Unternehmen",
		"Rating S&P":    "A-", "Rating Moody's": "A2", Issuer.Name: "Muster Energie AG", Country.Name: "DE",
		Sector.Name: "Versorger", Currency.Name: "EUR",
	},
	RuleSheet: {RuleColumn.Name: "Produktart", RuleValue.Name: ExampleMark, Collateral.Name: 0.8,
		ComparableRating.Name: "A"},
	ScenarioSheet: {ScenarioName.Name: ExampleMark, EquityShock.Name: 0.45, RateShock.Name: 0.01, SpreadShock.Name: 1},
	HoldingSheet: {
		Fund.Name: ExampleMark, Name.Name: "Bundesanleihen", Class.Name: "Festverzinsliche", HoldingShare.Name: 0.4,
		Duration.Name:   7.5,
		IssuerKind.Name: "Staat", "Rating S&P": "AAA", Country.Name: "DE",
	},
	HedgeSheet: {
		HedgedPosition.Name: ExampleMark, HedgeKind.Name: "Put", HedgeShare.Name: 0.5, HedgeLevel.Name: 0.9,
		Expiry.Name: time.Date(2027, 6, 18, 0, 0, 0, 0, time.UTC), HedgeStatus.Name: "umgesetzt",
		Counterparty.Name: "Muster Bank AG", "Rating S&P": "A+",
	},
	MarketSheet: {RiskFactor.Name: "Aktien", Index.Name: ExampleMark, PreviousLevel.Name: 5_000,
		CurrentLevel.Name: 4_600},
	MeasureSheet: {
		MeasureKind.Name: "Einschuss der Aktionäre", Description.Name: ExampleMark, MeasureStatus.Name: "geplant",
		MeasureAmount.Name: 10_000,
	},
}

package asread

import (
	"cmp"
	"reflect"
	"slices"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// trail is what is known of a value's whereabouts from the way down to it.
type trail struct {
	owner, field string // the innermost struct and its field, as in Go
	key          string // in the innermost map
	index        int    // in the innermost list

	row      stresstest.Origin    // of the innermost record
	security *stresstest.Security // if that record is a position or a fund's part
	cell     diag.Place           // of a value in the facts
}

// notePlace takes up what a struct says about its own place.
func (t *trail) notePlace(then, now reflect.Value) {
	switch then.Type() {
	case reflect.TypeFor[facts.Cell]():
		a, _ := reflect.TypeAssert[facts.Cell](then)
		b, _ := reflect.TypeAssert[facts.Cell](now)
		t.cell = cmp.Or(a.Place, b.Place)
	case reflect.TypeFor[stresstest.Position](), reflect.TypeFor[stresstest.Holding]():
		security, _ := reflect.TypeAssert[stresstest.Security](then.FieldByName("Security"))
		t.security, t.row = &security, security.Origin
	case reflect.TypeFor[stresstest.Hedge](), reflect.TypeFor[stresstest.Measure]():
		t.row = originOf(then)
	}
}

// originOf is the row of a record, and empty for anything else.
func originOf(v reflect.Value) stresstest.Origin {
	if v.Kind() != reflect.Struct {
		return stresstest.Origin{}
	}
	var row stresstest.Origin
	if field := v.FieldByName("Origin"); field.IsValid() {
		row, _ = reflect.TypeAssert[stresstest.Origin](field)
	}
	return row
}

// spot is a value's place and name, as a user knows them.
type spot struct {
	place diag.Place
	name  string
}

func (t trail) spot(v *Values) spot {
	field := cmp.Or(cellOf[t.owner][t.field], &layout.Field{Name: t.field})
	switch {
	case t.owner == "Cell":
		return spot{t.cell, t.key}
	case t.owner == "Facts" && t.field == "Columns" && t.index < len(v.Book.Positions):
		return spot{v.Facts.CellOf(&v.Book.Positions[t.index].Security, &layout.Field{Name: t.key}), t.key}
	case t.security != nil:
		return spot{v.Facts.CellOf(t.security, field), field.Name}
	case t.row != stresstest.Origin{}:
		return spot{v.Facts.CellIn(t.row, field), field.Name}
	case t.owner == "MarketMove":
		return spot{v.Facts.CellIn(v.Facts.MarketRows[stresstest.RiskFactor(t.key)], field), field.Name}
	}
	entry := v.Facts.Entries.Get(field).Place
	if t.owner == "LiquidityPlan" {
		entry = v.Facts.Liquidity.Get(field).Place
	}
	return spot{cmp.Or(entry, sheetOf(field), diag.Place(t.owner)), field.Name}
}

func sheetOf(field *layout.Field) diag.Place {
	for _, sheet := range layout.Sheets {
		if slices.Contains(sheet.Fields, field) {
			return diag.Place(sheet.Name)
		}
	}
	return ""
}

// cellOf gives the workbook's field for a field of a struct. One that is not listed goes by its Go name.
var cellOf = map[string]map[string]*layout.Field{
	"Company": {
		"Name": layout.CompanyName, "Kind": layout.CompanyKind, "Actuary": layout.Actuary, "AsOf": layout.AsOf,
		"YearEndMonth": layout.YearEnd, "YearEndDay": layout.YearEnd, "ReservesAsOf": layout.ReservesAsOf,
		"GuaranteedRate": layout.GuaranteedRate, "DirectCredit": layout.DirectCredit,
		"SolvencyMargin": layout.SolvencyMargin, "InterestReserveChange": layout.InterestReserveChange,
		"OwnFunds": layout.OwnFunds, "ParticipationDeduction": layout.ParticipationDeduction,
		"PlannedDividend": layout.PlannedDividend, "PerpetualHybrid": layout.PerpetualHybrid,
		"ReservePayout": layout.ReservePayout, "ExitRate": layout.ExitRate, "BalanceAsOf": layout.BalanceAsOf,
		"ResultSinceBalance": layout.ResultSinceBalance, "MinimumCapital": layout.MinimumCapital,
		"AverageDuration": layout.AverageDuration, "InterestReserve": layout.InterestReserve,
		"Supervision": layout.Supervision, "SCRRatio": layout.SCRRatio,
	},
	"BalanceSheet": {
		"Investments": layout.Investments, "UnitLinkedAssets": layout.UnitLinkedAssets,
		"Intangibles": layout.Intangibles, "OtherAssets": layout.OtherAssets, "Equity": layout.Equity,
		"ParticipationRights": layout.ParticipationRights, "SubordinatedDebt": layout.SubordinatedDebt,
		"FreeRfB": layout.FreeRfB, "TerminalBonusFund": layout.TerminalBonusFund, "TiedRfB": layout.TiedRfB,
		"ActuarialReserve": layout.ActuarialReserve, "AccumulatedBonus": layout.AccumulatedBonus,
		"UnitLinkedReserve": layout.UnitLinkedReserve, "OtherLiabilities": layout.OtherLiabilities,
	},
	"Security": {
		"Name": layout.Name, "Class": layout.Class, "SpreadDuration": layout.SpreadDuration,
		"IssuerKind": layout.IssuerKind, "Collateral": layout.Collateral, "Issuer": layout.Issuer,
		"Country": layout.Country, "Sector": layout.Sector, "Currency": layout.Currency, "Rolling": layout.Rolling,
		"Follows": layout.DerivativeRisk, "Maturity": layout.Maturity, "Coupon": layout.Coupon,
		"Sellable": layout.Sellable, "Floating": layout.RateKind,
	},
	"Standing": {
		"Agencies": layout.AgencyRating, "Notch": layout.AgencyRating, "Step": layout.Step,
		"Comparable": layout.ComparableRating, "CDSSpread": layout.CDSSpread, "HasCDS": layout.CDSSpread,
	},
	"Position": {
		"Accounting": layout.Accounting, "BookValue": layout.BookValue, "MarketValue": layout.MarketValue,
		"Income": layout.Income, "Yield": layout.Yield, "Hold": layout.Hold, "BookShare": layout.BookShare,
		"StressValue": layout.StressValue, "Redemption": layout.Nominal, "BalanceItem": layout.BalanceItem,
	},
	"Holding": {"Weight": layout.HoldingShare, "Redemption": layout.HoldingNominal, "Within": layout.Fund},
	"Hedge": {
		"Kind": layout.HedgeKind, "Share": layout.HedgeShare, "Volume": layout.HedgeVolume, "Level": layout.HedgeLevel,
		"Expiry": layout.Expiry, "Counterparty": layout.Counterparty, "Planned": layout.HedgeStatus,
		"Underlying": layout.Underlying, "Interval": layout.Interval, "RulesProven": layout.RulesProven,
		"VolatilityRatio": layout.VolatilityRatio,
	},
	"Measure": {
		"Kind": layout.MeasureKind, "Description": layout.Description, "Done": layout.MeasureStatus,
		"Pledged": layout.MeasureStatus, "Amount": layout.MeasureAmount, "Target": layout.MeasureTarget,
	},
	"MarketMove": {"Previous": layout.PreviousLevel, "Current": layout.CurrentLevel},
	"LiquidityPlan": {
		"Premiums": layout.PlannedPremiums, "Benefits": layout.PlannedBenefits,
		"Redemptions": layout.PlannedRedemptions, "Commitments": layout.PlannedCommitments,
		"SurrenderValues": layout.SurrenderValues,
	},
	"ProjectionYear": {
		"Year": layout.ProjectedYear, "Premiums": layout.ProjectedPremiums, "Benefits": layout.ProjectedBenefits,
		"Costs": layout.ProjectedCosts, "Reserve": layout.ProjectedReserve,
		"InterestReserveChange": layout.ProjectedInterestReserve,
	},
}

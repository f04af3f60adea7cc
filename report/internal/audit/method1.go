package audit

// method1 has the formulas that only method 1 has. The one fund that can be held is one called Rentenfonds, negative
// fixed income is stressed like any other, Volumen refers to the parts at market value, and relief has no cap.
var method1 = rules{
	held: "IF([class]={class.bond_fund}," + heldFund +
		",IF(OR([looked_through]={common.yes},[hold]={common.no}),0,[fixed_asset]))",
	fixedIncome: "IF([position.held]=1,{audit_risk.default},{audit_risk.rate_spread})",
	volume:      "[market]",
	reliefScale: "1",
}

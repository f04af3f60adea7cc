package layout

// statementSheets hold what the company and its actuary say of the future.
var statementSheets []*Sheet

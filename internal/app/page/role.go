package page

import "anlagerisiko/internal/files/source"

// Role is what a row of the list is used as. Each has the phrase "page_role.<role>". Besides these, a file can have
// any source.Role.
type Role string

// The roles that the page gives out itself.
const (
	Workbook       = Role(source.Workbook)
	Config         = Role(source.Config)
	Previous       = Role(source.Previous)
	Export         = Role(source.Export)
	TrendDate Role = "trend_date"
	Audited   Role = "audited"  // a run that is verified
	Compared  Role = "compared" // a loose document that is compared with that of the run
)

// Reason says why a row of the list is not used. Each has the phrase "page_reason.<reason>".
type Reason string

// The reasons that lie in the file itself. The script gives the first two.
const (
	TooLarge     Reason = "too_large"
	Unreadable   Reason = "unreadable"
	Empty        Reason = "empty"
	BadZip       Reason = "bad_zip"
	NestedZip    Reason = "nested_zip"
	HiddenEnding Reason = "hidden_ending" // config.toml.txt
	OldFormat    Reason = "old_format"
	Unopenable   Reason = "unopenable"
	IsTrend      Reason = "is_trend"
)

// The reasons that lie in the rest of the list.
const (
	NotNamed      Reason = "not_named"
	NotReadYet    Reason = "not_read_yet" // an error may have kept the reader from it
	NeedsWorkbook Reason = "needs_workbook"
	NeedsRun      Reason = "needs_run"
	Shadowed      Reason = "shadowed" // a loose file has its name
	OtherCompany  Reason = "other_company"
	Unvouched     Reason = "unvouched" // a run that its checksums do not vouch for
	NotInTrend    Reason = "not_in_trend"
)

// The reasons that need no line above the result, because the user has caused them or the result names them.
const (
	SwitchedOff   Reason = "switched_off"
	Waiting       Reason = "waiting" // for an answer
	NotRun        Reason = "not_run" // the run is under way, or was cancelled
	OtherWorkbook Reason = "other_workbook"
	OtherDate     Reason = "other_date"
	NotChecked    Reason = "not_checked"
)

var quietReasons = []Reason{SwitchedOff, Waiting, NotRun, OtherWorkbook, OtherDate, NotChecked}

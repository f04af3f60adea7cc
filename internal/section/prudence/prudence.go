// Package prudence is the section on the prudence of the valuation (Vorsichtsprinzip): where a write-down must be
// considered, and how the Sicherungsvermögen is covered. It decides no write-down, and never changes the verdict.
// docs/outlook-and-prudence.md describes the rules.
package prudence

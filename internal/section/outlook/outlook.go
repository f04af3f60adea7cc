// Package outlook is the section on the ability to hold (Haltefähigkeit): how fast the hidden losses melt, and whether
// income and maturities pay the company's own plan. It is a table of contractual payments at today's rates, models no
// liabilities, and never changes the verdict. docs/outlook-and-prudence.md describes the method.
package outlook

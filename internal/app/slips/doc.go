// Package slips holds only tests. They make the ordinary slips of a quarterly routine in a company that fails
// narrowly, and see whether the reader or a check speaks up before the verdict turns into "passed".
package slips
